// Menus are popovers, so the browser opens, stacks and dismisses them. This places them and gives them their keys.

// In pixels. A submenu is raised by its padding and border, so that its first item is level with the item that opened it.
const WindowMargin = 4;
const SubmenuRaise = 5;
const ButtonGap = 2;

const Item = "[role^=menuitem]";

/** @param {Element} menu */
const openerOf = (menu) => /** @type {HTMLElement | null} */ (document.querySelector(`[popovertarget="${menu.id}"]`));

/** @param {Element} menu */
const itemsOf = (menu) => /** @type {HTMLElement[]} */ ([...menu.querySelectorAll(`:scope > ${Item}:not(:disabled)`)]);

/** @param {Element | null} element */
const menuAround = (element) => /** @type {HTMLElement | null} */ (element?.closest(".menu") ?? null);

/** @param {Element} opener */
const menuOf = (opener) => document.getElementById(opener.getAttribute("popovertarget") ?? "");

/**
 * Opens a menu under a rectangle, or beside it, and keeps it inside the window.
 * @param {HTMLElement} menu
 * @param {DOMRect} anchor
 * @param {boolean} beside
 */
function openMenu(menu, anchor, beside) {
  if (!menu.matches(":popover-open")) menu.showPopover();
  const { offsetWidth: width, offsetHeight: height } = menu;
  const left = beside ? anchor.right : anchor.left;
  const top = beside ? anchor.top - SubmenuRaise : anchor.bottom + ButtonGap;
  menu.style.left = `${Math.max(WindowMargin, Math.min(left, innerWidth - width - WindowMargin))}px`;
  menu.style.top = `${Math.max(WindowMargin, Math.min(top, innerHeight - height - WindowMargin))}px`;
  (itemsOf(menu)[0] ?? menu).focus();
}

/** @param {Element | null | undefined} opener */
function openFrom(opener) {
  const menu = opener?.matches("[aria-haspopup=menu]:enabled") ? menuOf(opener) : null;
  if (!(opener instanceof HTMLElement) || !menu) return false;
  // The browser returns the focus to where it was when the menu opened.
  opener.focus();
  openMenu(menu, opener.getBoundingClientRect(), opener.matches(Item));
  return true;
}

function closeAll() {
  /** @type {HTMLElement | null} */ (document.querySelector(".menu:popover-open"))?.hidePopover();
}

/**
 * @template T
 * @param {T[]} items
 * @param {T | null} item
 * @param {number} by
 */
const neighbour = (items, item, by) => items.at((items.indexOf(/** @type {T} */ (item)) + by) % items.length);

/** @param {number} by */
function openNextInBar(by) {
  const open = document.querySelector(".menu:popover-open");
  const opener = open && openerOf(open);
  const bar = opener?.closest(".menu-bar");
  if (!bar) return;
  closeAll();
  openFrom(neighbour([...bar.querySelectorAll(`[aria-haspopup=menu]:enabled:not(${Item})`)], opener, by));
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const item = /** @type {HTMLElement} */ (event.target);
  const menu = menuAround(item);
  if (!menu) {
    if (event.key === "ArrowDown" && openFrom(item)) event.preventDefault();
    return;
  }

  const items = itemsOf(menu);
  const leaveSubmenu = () => {
    menu.hidePopover();
    openerOf(menu)?.focus();
  };
  const isSubmenu = menuAround(menu.parentElement) !== null;
  /** @type {Record<string, () => unknown>} */
  const actions = {
    ArrowDown: () => neighbour(items, item, 1)?.focus(),
    ArrowUp: () => neighbour(items, item, -1)?.focus(),
    Home: () => items.at(0)?.focus(),
    End: () => items.at(-1)?.focus(),
    ArrowRight: () => openFrom(item) || openNextInBar(1),
    ArrowLeft: () => (isSubmenu ? leaveSubmenu() : openNextInBar(-1)),
    Escape: () => (isSubmenu ? leaveSubmenu() : closeAll()),
  };
  if (event.key === "Tab") closeAll();
  if (event.key in actions) {
    event.preventDefault();
    actions[event.key]?.();
  }
}

/** @param {MouseEvent} event */
function onClick(event) {
  const target = event.target instanceof Element ? event.target.closest(`${Item}, [aria-haspopup=menu]`) : null;
  if (!target) return;
  if (!target.hasAttribute("popovertarget")) {
    closeAll();
  } else if (target.matches(Item) || !menuOf(target)?.matches(":popover-open")) {
    event.preventDefault();
    openFrom(target);
  }
}

/** @param {PointerEvent} event */
function onHover({ target, pointerType }) {
  const item = target instanceof Element && pointerType === "mouse" ? target.closest(Item) : null;
  if (!(item instanceof HTMLElement) || menuOf(item)?.matches(":popover-open")) return;
  /** @type {HTMLElement | null | undefined} */ (menuAround(item)?.querySelector(".menu:popover-open"))?.hidePopover();
  if (!openFrom(item)) item.focus();
}

export function listenForMenus() {
  document.addEventListener("keydown", onKey);
  document.addEventListener("click", onClick);
  document.addEventListener("pointermove", onHover);
}
