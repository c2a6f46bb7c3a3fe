const Key = "ens.workbench";

export const load = () => localStorage.getItem(Key);

/** @param {string} preferences */
export const save = (preferences) => localStorage.setItem(Key, preferences);
