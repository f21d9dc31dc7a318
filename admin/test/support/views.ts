import type { Page } from "playwright-core";
import type { App, SignedIn } from "../../../test/support/app.ts";

/** A server with the demo loaded, shared by all views, and one of its admins. */
export interface ViewContext {
  app: App;
  admin: SignedIn;
}

/** The name of a button that opens a dialog, or any steps that lead to another state. */
export type OpenState = string | RegExp | ((page: Page, context: ViewContext) => Promise<unknown>);

/** One page to check. Each file in `admin/test/views` exports a list of them as `views`. */
export interface View {
  name: string;
  /** Below /admin. A function may first create what the page is to show. */
  path: string | ((context: ViewContext) => Promise<string>);
  /** Text that the page shows once it has its data. */
  shows: string | RegExp;
  isSignedOut?: boolean;
  /** Console errors that the view causes on purpose. */
  expectedErrors?: RegExp;
  /** Its dialogs and other states, by name, in turn. A dialog is closed before the next. */
  states?: Record<string, OpenState>;
}
