export class Reply extends Promise {}
export class Page extends Reply {}
export class Query {
  then(done, failed) {
    return Promise.resolve(this.row).then(done, failed);
  }
}
export const ask = (text) => Reply.resolve(text);
export const list = (text) => Page.resolve([text]);
export const find = (row) => Object.assign(new Query(), { row });
export const add = async (task) => task();
