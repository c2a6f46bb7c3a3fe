/**
 * Opens a dialog as a modal, and gives the focus back when the page removes it.
 * @param {HTMLDialogElement | null} dialog
 */
export function show(dialog) {
  if (!dialog?.isConnected) return;
  const opener = document.activeElement;
  dialog.showModal();
  const removal = new MutationObserver(() => {
    if (dialog.isConnected) return;
    removal.disconnect();
    if (opener instanceof HTMLElement && document.activeElement === document.body) opener.focus();
  });
  removal.observe(document.body, { childList: true, subtree: true });
}
