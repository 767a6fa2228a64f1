// The shared runtime's one page. The pane is imported lazily, so formulas never wait for it.
export {};
