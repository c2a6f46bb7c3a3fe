import "./local-time.js";
import "./skip-link.js";
import "./zoned-time.js";
import { listenForChoices } from "./choices.js";
import { circuitOptions } from "./connection.js";
import { listenForMenus } from "./menus.js";

/** @type {{ start(options: object): Promise<void>, reconnect(): Promise<boolean> }} */
const blazor = Reflect.get(window, "Blazor");

listenForChoices();
listenForMenus();
await blazor.start({
  // Enhanced navigation is off, because it would replace DOM nodes that Monaco owns.
  ssr: { disableDomPreservation: true },
  circuit: circuitOptions(blazor),
});
