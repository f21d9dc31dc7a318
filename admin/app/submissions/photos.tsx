import { type MouseEvent, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import { Button, humanise, Section } from "../../components/ui/index.ts";
import type { Submission } from "./submission.ts";

type Photo = Submission["photos"][number];

const ZOOMS = [1, 2, 4];

/** A point on the photo, with each coordinate from 0 to 1. */
interface Spot {
  x: number;
  y: number;
}

function PhotoViewer({ photo }: { photo: Photo }): ReactNode {
  const frame = useRef<HTMLButtonElement>(null);
  const [{ step, spot }, setView] = useState({ step: 0, spot: { x: 0.5, y: 0.5 } });
  const zoom = ZOOMS[step % ZOOMS.length] ?? 1;
  const zoomOn = (at: Spot): void => setView({ step: step + 1, spot: at });

  useLayoutEffect(() => {
    const {
      scrollWidth = 0,
      scrollHeight = 0,
      clientWidth = 0,
      clientHeight = 0,
    } = frame.current ?? {};
    frame.current?.scrollTo(
      spot.x * scrollWidth - clientWidth / 2,
      spot.y * scrollHeight - clientHeight / 2,
    );
  }, [step, spot]);

  function zoomWherePressed({ currentTarget, nativeEvent, detail }: MouseEvent): void {
    const { scrollWidth, scrollHeight } = currentTarget;
    const isByKey = detail === 0;
    zoomOn(
      isByKey
        ? spot
        : { x: nativeEvent.offsetX / scrollWidth, y: nativeEvent.offsetY / scrollHeight },
    );
  }

  return (
    <>
      <button
        type="button"
        ref={frame}
        className="photo-frame"
        style={{ aspectRatio: Math.max(photo.width / photo.height, 0.85) }}
        data-zoom={zoom}
        onClick={zoomWherePressed}
      >
        <img
          src={photo.url}
          alt={`${humanise(photo.kind)} photo at ${zoom}×. Press to zoom; the arrow keys move it.`}
          style={{ width: `${zoom * 100}%`, height: `${zoom * 100}%` }}
        />
      </button>
      <div className="row">
        <Button
          variant="quiet"
          shortcut={{ key: "z", description: "Zoom the photo, which the arrow keys then move" }}
          onClick={() => {
            zoomOn(spot);
            frame.current?.focus();
          }}
        >
          Zoom {zoom}×
        </Button>
        <a className="button quiet" href={photo.url} target="_blank" rel="noreferrer">
          Open full size
        </a>
      </div>
    </>
  );
}

export function Photos({ photos }: { photos: readonly Photo[] }): ReactNode {
  const [shownId, setShownId] = useState<string>();
  const shown = photos.find(({ id }) => id === shownId) ?? photos[0];
  if (!shown) {
    return null;
  }
  return (
    <Section title={photos.length > 1 ? "Photos" : "Photo"}>
      {photos.length > 1 && (
        <div className="row">
          {photos.map(({ id, url, kind }) => (
            <button
              key={id}
              type="button"
              className="thumbnail"
              aria-pressed={id === shown.id}
              onClick={() => setShownId(id)}
            >
              <img src={url} alt={humanise(kind)} title={humanise(kind)} />
            </button>
          ))}
        </div>
      )}
      <PhotoViewer key={shown.id} photo={shown} />
    </Section>
  );
}
