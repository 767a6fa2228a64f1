import { writeFile } from "node:fs/promises";
import type { Command } from "commander";
import template from "../../../manifest.xml";
import { buildFolder } from "../deploy/folders";
import { DEVELOPMENT_URL, folderUrl, manifestFor } from "../deploy/manifest";
import { tell } from "../terminal";

async function writeManifest(flags: { url: string; out?: string }): Promise<void> {
  const url = folderUrl(flags.url);
  const manifest = manifestFor(template, url);
  if (flags.out === undefined) process.stdout.write(manifest);
  else {
    await writeFile(flags.out, manifest);
    tell(`Wrote ${flags.out}.`);
  }
  tell(`It expects the files of ${buildFolder("addin")} at ${url}`);
}

export function addManifestCommand(program: Command): void {
  program
    .command("manifest")
    .description("Write the manifest that tells Excel where the add-in is.")
    .option("--url <url>", "the HTTPS address of the add-in's folder", DEVELOPMENT_URL)
    .option("--out <file>", "the file to write, instead of standard output")
    .action(writeManifest);
}
