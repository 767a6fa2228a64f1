// A loader that takes out Univer's imports of hyphenation dictionaries. They are 5 MB under many
// licences, a spreadsheet has no use for them, and Univer skips a language that has no import.
module.exports = (source) => source.replace(/\(\) => import\("[^"]+"\)/g, "undefined");
