function titleCase(text) {
  return text.toUpperCase() + titleCase.separator;
}
module.exports = Object.assign(titleCase, { locale: "en", separator: "" });
