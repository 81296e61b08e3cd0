"""The frame and what all parts share: menus, theme, language, dialogs, widgets and the worker."""
