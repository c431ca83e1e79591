import { expect } from 'chai';
import { likeReact, onEachEngine } from './renderers.js';

const words = (text) => text.trim().split(/\s+/);

const HTML =
  words(`accept acceptCharset accessKey action allowFullScreen alt async autoCapitalize autoComplete
  autoFocus autoPlay capture cellPadding charSet checked cite className class cols colSpan content contentEditable
  controls controlsList crossOrigin data dateTime default defaultChecked defaultValue defer dir disabled
  disablePictureInPicture disableRemotePlayback download draggable encType enterKeyHint fetchPriority for form
  formAction formMethod formNoValidate frameBorder height hidden href hrefLang htmlFor httpEquiv id imageSizes
  imageSrcSet inert innerHTML inputMode itemProp itemScope lang loop max maxLength min multiple muted name noModule
  nonce noValidate open pattern playsInline popover readOnly referrerPolicy required reversed role rows rowSpan
  scoped seamless selected size span spellCheck src srcDoc srcSet start step suppressContentEditableWarning
  suppressHydrationWarning tabIndex title translate type value width wrap data-x data-camelCase aria-hidden
  aria-label unknown unknownCamel on once onclick onUnknown ONLOAD a:b a.b é`);

const SVG =
  words(`accentHeight alignmentBaseline allowReorder arabicForm attributeName autoReverse baseFrequency
  baselineShift baseProfile calcMode capHeight className clipPath clipPathUnits clipRule colorInterpolation
  colorInterpolationFilters colorProfile colorRendering contentEditable crossOrigin d dominantBaseline edgeMode
  enableBackground externalResourcesRequired fill fillOpacity fillRule filterUnits floodColor floodOpacity focusable
  fontFamily fontSize fontSizeAdjust fontStretch fontStyle fontVariant fontWeight glyphName
  glyphOrientationHorizontal glyphOrientationVertical glyphRef gradientTransform horizAdvX horizOriginX href
  imageRendering keySplines lengthAdjust letterSpacing lightingColor markerEnd markerHeight markerMid markerStart
  markerUnits markerWidth maskUnits overlinePosition overlineThickness paintOrder panose1 pathLength pointerEvents
  pointsAtX preserveAlpha preserveAspectRatio refX renderingIntent shapeRendering spellCheck startOffset
  stdDeviation stopColor stopOpacity strikethroughPosition strikethroughThickness strokeDasharray strokeDashoffset
  strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth stroke-width tabIndex textAnchor
  textDecoration textLength textRendering transformOrigin underlinePosition underlineThickness unicodeBidi
  unicodeRange unitsPerEm vAlphabetic vectorEffect vertAdvY vertOriginX vertOriginY vHanging vIdeographic viewBox
  vMathematical wordSpacing writingMode xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole
  xlinkShow xlinkTitle xlinkType xlink:href xmlBase xmlLang xmlns xmlnsXlink xmlSpace zoomAndPan`);

const DATA = ['a "b"', '', 'false', '2', 0, 1, -1, 1.5, NaN, true, false, null, 'x', undefined];
const VALUES = [...DATA, ['a', 'b'], { toString: () => 'object' }, () => {}, Symbol('s')];

const attributesOf = (node) =>
  [...node.attributes]
    .filter(({ name }) => name !== 'data-reactroot')
    .map(({ name, value, namespaceURI }) => `${name}=${value} ${namespaceURI}`);

describe('attributes', () => {
  for (const [tag, names] of [
    ['div', HTML],
    ['svg', SVG],
  ]) {
    likeReact(`of <${tag}> are set, changed and removed for every kind of value`, ({ h, render, log }) => {
      // React writes `autofocus` on an update only, where it has no effect. We never write it.
      for (const name of names.filter((name) => name !== 'autoFocus')) {
        for (const value of VALUES) {
          const node = render(h(tag, { key: name, [name]: value }));
          log(`${name} ${String(value)}: ${attributesOf(node)} ${Object.hasOwn(node, name) && !!node[name]}`);
        }
      }
    });

    likeReact(`of <${tag}> are written as markup for every kind of value`, ({ h, markup }) =>
      names.flatMap((name) => VALUES.map((value) => `${name} ${markup(h(tag, { [name]: value }))}`)),
    );
  }

  for (const [tag, is] of [['my-element'], ['button', 'my-button'], ['font-face']]) {
    const names = words('className class htmlFor hidden tabIndex strokeWidth checked src camelCase');
    likeReact(
      `of <${tag}${is ? ' is>' : '>'} follow the rules for its kind of element`,
      ({ h, render, markup, log }) => {
        for (const name of names) {
          for (const value of DATA) {
            const element = h(tag, { key: name, is, [name]: value });
            log(`${name} ${value}: ${attributesOf(render(element))} ${markup(element)}`);
          }
        }
        log(attributesOf(render(h(tag, { is, onClick() {}, style: { top: 1 } }))));
      },
    );
  }

  likeReact('take the namespace of their place in the tree', ({ h, render, container }) => {
    render(h('p', null, h('svg', null, h('a'), h('foreignObject', null, h('a'), h('math', null, h('mi'))))));
    return [...container.querySelectorAll('*')].map((node) => `${node.localName} ${node.namespaceURI}`);
  });

  likeReact('are left out when their name could break out of the tag', ({ h, render, markup }) =>
    ['a b', 'a"b', 'a>b', 'a=b', 'a/', '1a', '', 'a\n'].map((name) => {
      const element = h('p', { [name]: 'x' });
      return [attributesOf(render(element)), markup(element)];
    }),
  );

  onEachEngine('may be called constructor or __proto__', ({ h, render, markup }) => {
    const element = h('p', JSON.parse('{"__proto__":"a","constructor":"b"}'));
    expect(attributesOf(render(element))).to.deep.equal(['__proto__=a null', 'constructor=b null']);
    expect(markup(element)).to.equal('<p __proto__="a" constructor="b"></p>');
    expect(attributesOf(render(h('p')))).to.deep.equal([]);
  });

  onEachEngine('never become an inline handler, even on a custom element', ({ h, render, markup }) => {
    const element = h('my-element', { onclick: 'run()', ONFOCUS: 'run()' });
    expect(attributesOf(render(element))).to.deep.equal([]);
    expect(markup(element)).to.equal('<my-element></my-element>');
  });
});

describe('a javascript: URL', () => {
  const PLACES = words('href HREF src action formAction xlinkHref xlink:href data');
  const BLOCKED = [
    'javascript:run()',
    'JaVaScRiPt:run()',
    ' \x01java\nscr\tipt\r:run()',
    'javascript:void(0);run()',
    'javascript:;run()',
    ['javascript:run()'],
  ];
  const KEPT = [
    'javascript:void(0)',
    'javascript:void(0);',
    'javascript:;',
    '/javascript:x',
    'java script:x',
  ];

  onEachEngine('is blocked in every attribute that takes a URL', ({ h, render, markup }) => {
    for (const props of PLACES.flatMap((name) => BLOCKED.map((url) => ({ [name]: url })))) {
      for (const element of [h('a', props), h('a', { ...props, is: 'my-link' })]) {
        expect(render(element).outerHTML).to.contain('blocked').and.not.contain('run()');
        expect(markup(element)).to.contain('blocked').and.not.contain('run()');
        render(null);
      }
    }
  });

  onEachEngine('is kept when it does nothing, or is only text', ({ h, render }) => {
    for (const href of KEPT) expect(render(h('a', { href })).getAttribute('href')).to.equal(href);
    expect(render(h('a', { title: BLOCKED[0] })).title).to.equal(BLOCKED[0]);
  });
});

describe('styles', () => {
  const NAMES = words(`animationIterationCount aspectRatio borderImageOutset borderImageSlice borderImageWidth
    borderWidth boxFlex boxFlexGroup boxOrdinalGroup color columnCount columnGap columns content fillOpacity flex
    flexBasis flexGrow flexNegative flexOrder flexPositive flexShrink float floodOpacity fontSize fontWeight gridArea
    gridColumn gridColumnEnd gridColumnGap gridColumnSpan gridColumnStart gridRow gridRowEnd gridRowSpan
    gridRowStart lineClamp lineHeight margin opacity order orphans stopOpacity strokeDasharray strokeDashoffset
    strokeMiterlimit strokeOpacity strokeWidth tabSize top widows width zIndex zoom WebkitLineClamp WebkitFlex
    WebkitTransform MozBoxFlex msFlex msTransform OOrder OTransition --gap --camelCase background-color`);
  const STYLE_VALUES = [2, 0, -1.5, ' 3px ', '4', 'left', '', 5, null, 6, true, false, '"</a>&"', undefined];

  likeReact('are set, changed and removed for every kind of value', ({ h, render, log }) => {
    for (const name of NAMES) {
      for (const value of STYLE_VALUES) {
        const { style } = render(h('p', { key: name, style: { [name]: value } }));
        log(`${name} ${value}: ${style.cssText} ${style[name] || ''}`);
      }
    }
  });

  likeReact('are written as markup for every kind of value', ({ h, markup }) => [
    ...NAMES.flatMap((name) => STYLE_VALUES.map((value) => markup(h('p', { style: { [name]: value } })))),
    markup(h('p', { style: { top: 1, left: null, color: 'red' } })),
  ]);
});
