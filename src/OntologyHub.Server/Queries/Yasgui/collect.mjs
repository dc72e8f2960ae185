// Run where npm installed the packages. Puts YASGUI, and the licences of all that its bundle may hold, into ./assets.
import fs from "node:fs";

const read = path => fs.readFileSync(path, "utf8");

function noticeOf(folder) {
  const { name, version, license, author, contributors = [] } = JSON.parse(read(`${folder}/package.json`));
  const makers = [author, contributors].flat().filter(Boolean).map(maker => maker.name ?? maker).join(", ");
  const texts = fs.readdirSync(folder).filter(file => /^licen[cs]e/i.test(file)).map(file => read(`${folder}/${file}`));
  const heading = [`${name} ${version}`, makers && `By ${makers}`, license && `Licence: ${license}`].filter(Boolean).join("\n");
  return [heading, ...(texts.length ? texts : ["The package names its licence, and has no text of it."])].join("\n\n");
}

const folders = Object.keys(JSON.parse(read("package-lock.json")).packages).filter(folder => fs.existsSync(folder));
const notices = [...new Set(["node_modules/@zazuko/yasgui", ...folders])].map(noticeOf);

fs.mkdirSync("assets", { recursive: true });
fs.writeFileSync("assets/yasgui.js", read("node_modules/@zazuko/yasgui/build/yasgui.min.js"));
fs.writeFileSync("assets/yasgui.css", read("node_modules/@zazuko/yasgui/build/yasgui.min.css"));
fs.writeFileSync("assets/yasgui-licences.txt", notices.join(`\n\n${"=".repeat(80)}\n\n`));
