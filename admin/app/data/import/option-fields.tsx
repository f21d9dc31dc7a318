import type { ReactNode } from "react";
import {
  countryName,
  type Option,
  optionLabel,
  Select,
  type SelectProps,
  SourceSelect,
  TextField,
  useReferenceLists,
} from "../../../components/ui/index.ts";
import { BASES, optionsWith } from "./readings.ts";
import type { Preview } from "./replies.ts";

/** Each parameter of the import that has a field, and the flag by which messages ask for it. */
const FLAGS = {
  source: "--source",
  country: "--country",
  basis: "--basis",
  store: "--store",
  currency: "--currency",
  decimal: "--decimal",
  dateOrder: "--date-order",
  encoding: "--encoding",
  sheet: "--sheet",
};

type OptionName = keyof typeof FLAGS;
export type Options = Partial<Record<OptionName, string>>;

const RARE_OPTIONS: OptionName[] = ["decimal", "dateOrder", "encoding", "sheet"];

const CURRENCIES = Intl.supportedValuesOf("currency").map((code): Option => [code, code]);

interface OptionFieldsProps {
  preview: Preview;
  options: Options;
  onOptions: (options: Options) => void;
}

export function OptionFields({ preview, options, onOptions }: OptionFieldsProps): ReactNode {
  const { mapping, refusal, rows, hasPrices } = preview;
  const problems = [refusal?.message, ...rows.map(({ problem }) => problem)].join(" ");
  const isAskedFor = (name: OptionName): boolean =>
    !options[name] && problems.includes(FLAGS[name]);
  const bind = (name: OptionName): Pick<SelectProps, "name" | "value" | "warning" | "onValue"> => ({
    name,
    value: options[name] ?? "",
    warning: isAskedFor(name) && "This settles it.",
    onValue: (value: string) => onOptions({ ...options, [name]: value }),
  });

  const { sources } = useReferenceLists();
  const detectedSource = !options.source && preview.source && optionLabel(sources, preview.source);
  const countries = preview.countries
    .map((code): Option => [code, countryName(code)])
    .sort(([, a], [, b]) => a.localeCompare(b));
  const rememberedBasis = mapping?.isBasisRemembered && mapping.basis;
  return (
    <>
      <div className="grid fields">
        <SourceSelect
          blank={detectedSource ? `By the format: ${detectedSource}` : "By the format"}
          hint="Whose word the rows count as."
          {...bind("source")}
        />
        <Select
          label="Country"
          blank="All"
          options={countries}
          hint="For rows that name none. Other countries’ rows are skipped."
          {...bind("country")}
        />
        {mapping && (
          <Select
            label="Nutrients are per"
            blank={rememberedBasis ? `Remembered: ${rememberedBasis}` : "As the file says"}
            options={optionsWith(BASES, options.basis)}
            {...bind("basis")}
          />
        )}
        {(hasPrices || options.store || isAskedFor("store")) && (
          <>
            <TextField
              label="Store"
              hint="For prices that name none. Without one they are left out."
              {...bind("store")}
            />
            <Select
              label="Currency"
              blank="The country’s"
              options={CURRENCIES}
              hint="For prices that name none."
              {...bind("currency")}
            />
          </>
        )}
      </div>
      <details open={RARE_OPTIONS.some((name) => options[name] || isAskedFor(name)) || undefined}>
        <summary>If the file is misread</summary>
        <div className="grid fields">
          <Select
            label="Decimals"
            blank="Detect"
            options={[
              ["point", "1.5"],
              ["comma", "1,5"],
            ]}
            {...bind("decimal")}
          />
          <Select
            label="Dates"
            blank="Detect"
            options={[
              ["dmy", "Day first"],
              ["mdy", "Month first"],
            ]}
            {...bind("dateOrder")}
          />
          <TextField label="Encoding" hint="Such as windows-1250." {...bind("encoding")} />
          <TextField label="Sheet" hint="Of a workbook." {...bind("sheet")} />
        </div>
      </details>
    </>
  );
}
