import "./local-time.js";
import { listenForChoices } from "./choices.js";
import { reconnectionHandler } from "./connection.js";
import { listenForMenus } from "./menus.js";

/** @type {{ start(options: object): Promise<void>, reconnect(): Promise<boolean> }} */
const blazor = Reflect.get(window, "Blazor");

listenForChoices();
listenForMenus();
await blazor.start({
  // Enhanced navigation would patch the page under the editor's feet.
  ssr: { disableDomPreservation: true },
  circuit: { reconnectionHandler: reconnectionHandler(blazor) },
});
