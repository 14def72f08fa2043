// What .eslintrc and .oxlintrc.json have in common: objects that apply in turn, some to certain files.
import { globTest, type FileTest } from '../../base/globs.js';
import { fieldsOf, stringsOf, type JsonObject } from '../../base/json.js';
import { applyTo, emptyConfig, type Resolved } from './resolved.js';

export interface Layer {
  config: JsonObject;
  covers: FileTest;
}

export function overridesOf(config: JsonObject, folder: string): Layer[] {
  return [config.overrides ?? []].flat().map((override) => {
    const { files, excludedFiles, excludeFiles } = fieldsOf(override);
    const isIncluded = globTest(folder, stringsOf(files));
    const isExcluded = globTest(folder, stringsOf(excludedFiles ?? excludeFiles));
    return { config: fieldsOf(override), covers: (file) => isIncluded(file) && !isExcluded(file) };
  });
}

export function resolveLayers(
  layers: Layer[],
  file: string,
  pluginsIn: (config: JsonObject) => Resolved['plugins'],
  { inheritsOptions = true } = {},
): Resolved {
  const resolved = emptyConfig();
  for (const { config, covers } of layers) {
    if (!covers(file)) continue;
    if (!inheritsOptions) for (const name in fieldsOf(config.rules)) delete resolved.rules[name];
    applyTo(resolved, config);
    Object.assign(resolved.plugins, pluginsIn(config));
  }
  return resolved;
}
