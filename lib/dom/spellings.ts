/**
 * How props are spelt, for development warnings only. Rendering goes by the rules in attributes.ts.
 */
import { eventsByProp } from '../events/names';
import { NEWER_DOM } from '../level';

const HTML = `acceptCharset accessKey allowFullScreen autoCapitalize autoComplete autoCorrect autoFocus autoPlay
  autoSave cellPadding cellSpacing charSet classID className colSpan contentEditable contextMenu controlsList
  crossOrigin dangerouslySetInnerHTML dateTime defaultChecked defaultValue disablePictureInPicture
  disableRemotePlayback encType enterKeyHint formAction formEncType formMethod formNoValidate formTarget
  frameBorder hrefLang htmlFor httpEquiv imageSizes imageSrcSet inputMode itemID itemProp itemRef itemScope
  itemType keyParams keyType marginHeight marginWidth maxLength mediaGroup minLength noModule noValidate
  playsInline radioGroup readOnly referrerPolicy rowSpan spellCheck srcDoc srcLang srcSet tabIndex useMap
  action alt checked disabled height hidden href id name placeholder rel required role src style target title
  type value width`;

const SVG = `accentHeight alignmentBaseline allowReorder arabicForm attributeName attributeType autoReverse
  baseFrequency baseProfile baselineShift calcMode capHeight clipPath clipPathUnits clipRule colorInterpolation
  colorInterpolationFilters colorProfile colorRendering contentScriptType contentStyleType diffuseConstant
  dominantBaseline edgeMode enableBackground externalResourcesRequired fillOpacity fillRule filterRes filterUnits
  floodColor floodOpacity fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight
  glyphName glyphOrientationHorizontal glyphOrientationVertical glyphRef gradientTransform gradientUnits
  horizAdvX horizOriginX imageRendering kernelMatrix kernelUnitLength keyPoints keySplines keyTimes lengthAdjust
  letterSpacing lightingColor limitingConeAngle markerEnd markerHeight markerMid markerStart markerUnits
  markerWidth maskContentUnits maskUnits numOctaves overlinePosition overlineThickness paintOrder pathLength
  patternContentUnits patternTransform patternUnits pointerEvents pointsAtX pointsAtY pointsAtZ preserveAlpha
  preserveAspectRatio primitiveUnits refX refY renderingIntent repeatCount repeatDur requiredExtensions
  requiredFeatures shapeRendering specularConstant specularExponent spreadMethod startOffset stdDeviation
  stitchTiles stopColor stopOpacity strikethroughPosition strikethroughThickness strokeDasharray
  strokeDashoffset strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth surfaceScale
  systemLanguage tableValues targetX targetY textAnchor textDecoration textLength textRendering
  underlinePosition underlineThickness unicodeBidi unicodeRange unitsPerEm vAlphabetic vHanging vIdeographic
  vMathematical vectorEffect vertAdvY vertOriginX vertOriginY viewBox viewTarget wordSpacing writingMode
  xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow xlinkTitle xlinkType xmlBase
  xmlLang xmlSpace xmlnsXlink yChannelSelector zoomAndPan`;

const ARIA = `activedescendant atomic autocomplete braillelabel brailleroledescription busy checked colcount
  colindex colindextext colspan controls current describedby description details disabled dropeffect
  errormessage expanded flowto grabbed haspopup hidden invalid keyshortcuts label labelledby level live modal
  multiline multiselectable orientation owns placeholder posinset pressed readonly relevant required
  roledescription rowcount rowindex rowindextext rowspan selected setsize sort valuemax valuemin valuenow
  valuetext`;

const NEWER = 'fetchPriority inert popover popoverTarget popoverTargetAction transformOrigin';

let spellings: Map<string, string> | undefined;

/** The prop that `name` is, or that it differs from only in case and punctuation. */
export function usualSpelling(name: string): string | undefined {
  spellings ??= new Map([
    ...[...`${HTML} ${SVG}${NEWER_DOM ? ` ${NEWER}` : ''}`.split(/\s+/), ...eventsByProp.keys()].map(
      (prop) => [letters(prop), prop] as const,
    ),
    ['class', 'className'],
    ['for', 'htmlFor'],
    ['ondblclick', 'onDoubleClick'],
  ]);
  return spellings.get(letters(name));
}

export function isAriaAttribute(name: string): boolean {
  return ARIA.split(/\s+/).includes(name.slice('aria-'.length));
}

function letters(name: string): string {
  return name.toLowerCase().replace(/(.)[-:](?=.)/g, '$1');
}
