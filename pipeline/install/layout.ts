// What `install` keeps in an app, relative to its package.json.

export const installFolder = ".bindery";
/** The file that a project imports. Replacing it is the one step that changes what the app builds with. */
export const propsFile = `${installFolder}/bindings.props`;
export const stateFile = `${installFolder}/state.entry`;
/** Has a folder for each binding, under a new name whenever its inputs change. */
export const librariesFolder = "lib";
