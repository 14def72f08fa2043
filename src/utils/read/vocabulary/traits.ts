// All that a comment's text alone says, worked out once for each text.
import { remembered } from '../../../base/bounded-map.js';
import type { Traits } from '../../../base/model/model.js';
import { isDirective } from './directives.js';
import { isDecorated, isLabel, namesImports, namesSection } from './labels.js';
import { hasMarkerShape } from './markers.js';
import { isPragma } from './pragmas.js';
import { isSwitch } from './switches.js';

function traitsOf(value: string, isLine: boolean): Traits {
  const readsAsLabel = isLabel(value);
  return {
    addressesTool: isDirective(value) || isSwitch(value),
    isPragma: isPragma(value, isLine),
    isMarker: hasMarkerShape(value),
    isLabel: readsAsLabel,
    namesSection: readsAsLabel && namesSection(value),
    isAlwaysHeading: isDecorated(value) || (readsAsLabel && namesImports(value)),
    describesDeclaration: describesDeclaration(value, isLine),
  };
}

function describesDeclaration(value: string, isLine: boolean): boolean {
  if (!value.includes('@')) return false;
  if (/@internal(?![\w/-])/.test(value)) return true;
  return (
    !isLine &&
    /^\*[^]*@(?:type|satisfies|deprecated|const|constant|readonly|enum)(?![\w/-])/.test(value)
  );
}

export const traitsOfLine = remembered((value) => traitsOf(value, true));
export const traitsOfBlock = remembered((value) => traitsOf(value, false));

/** For a comment that belongs to no import. */
export const NO_TRAITS: Traits = {
  addressesTool: false,
  isPragma: false,
  isMarker: false,
  isLabel: false,
  namesSection: false,
  isAlwaysHeading: false,
  describesDeclaration: false,
};
