// Browser fits a name into its circle, where it is cut, and too small to read once a hundred are
// drawn. So the names go on a layer of their own, whole and in one size at any zoom. Browser draws
// with D3, which leaves each element's model in `__data__`, and the zoom in `__zoom`.

const SIZE = 11;
const FONT = `${SIZE}px sans-serif`;
/** Where less than this share of the names in view has room, only the most central are written. */
const MOST = 0.8;
const CENTRAL_PER_COMMUNITY = 3;

const ruler = Object.assign(document.createElement('canvas').getContext('2d'), {font: FONT});

/** Writes the names anew whenever a drawing appears, moves or is zoomed. */
export function keepNamesLegible() {
  const changed = new Set();
  new MutationObserver(changes => {
    for (const {target} of changes) {
      const drawing = target.ownerSVGElement;
      if (drawing?.__zoom && !changed.has(drawing)) {
        changed.add(drawing);
        requestAnimationFrame(() => {
          changed.delete(drawing);
          write(drawing, choose(namesInView(drawing)));
        });
      }
    }
  }).observe(document, {subtree: true, attributeFilter: ['transform']});
}

/** Each community's most central member first, then each one's second, and so on. */
function namesInView(drawing) {
  const inside = linksInsideCommunity(drawing);
  const view = drawing.viewBox.baseVal;
  const names = [];
  for (const element of drawing.querySelectorAll('g.node')) {
    const node = element.__data__;
    const member = node.labels.includes('Member');
    const text = member ? node.propertyMap.id : node.propertyMap.name;
    if (text === undefined || node.labels.includes('ShortName')) {
      continue;
    }
    if (member) {
      element.querySelectorAll('text.caption').forEach(own => own.setAttribute('display', 'none'));
    }
    const [x, y] = drawing.__zoom.apply([node.x, node.y]);
    if (Math.abs(x) < view.width / 2 && Math.abs(y) < view.height / 2) {
      const width = ruler.measureText(text).width + 3;
      const clear = node.radius * drawing.__zoom.k + SIZE * 0.6;
      names.push({
        text,
        width,
        x: Math.max(view.x + width / 2, Math.min(x, view.x + view.width - width / 2)),
        // A community shows its size, which its name must leave free.
        places: member ? [y, y + SIZE, y - SIZE] : [y + clear, y - clear],
        community: member ? node.propertyMap.edgeboostCommunity : node.id,
        links: inside.get(node) ?? 0,
      });
    }
  }
  const counts = new Map();
  for (const name of names.sort((a, b) => b.links - a.links)) {
    name.rank = counts.get(name.community) ?? 0;
    counts.set(name.community, name.rank + 1);
  }
  return names.sort((a, b) => a.rank - b.rank);
}

function linksInsideCommunity(drawing) {
  const links = new Map();
  for (const {__data__: {source, target}} of drawing.querySelectorAll('g.relationship')) {
    if (source.propertyMap.edgeboostCommunity === target.propertyMap.edgeboostCommunity) {
      [source, target].forEach(end => links.set(end, (links.get(end) ?? 0) + 1));
    }
  }
  return links;
}

/** Gives each name in turn the first of its places that overprints no earlier name. */
function choose(names) {
  const placed = [];
  for (const name of names) {
    const near = placed.filter(other => Math.abs(other.x - name.x) < (other.width + name.width) / 2);
    const y = name.places.find(y => near.every(other => Math.abs(other.y - y) >= SIZE));
    if (y !== undefined) {
      placed.push({...name, y});
    }
  }
  return placed.length >= MOST * names.length
    ? placed
    : placed.filter(name => name.rank < CENTRAL_PER_COMMUNITY);
}

function write(drawing, names) {
  const create = (tag, attributes) => {
    const element = document.createElementNS(drawing.namespaceURI, tag);
    Object.entries(attributes).forEach(([key, value]) => element.setAttribute(key, value));
    return element;
  };
  // The theme's letters in an outline of the opposite lightness can be read on a circle too.
  const layer = create('g', {
    class: 'names',
    style: `font: ${FONT}; text-anchor: middle; dominant-baseline: central; pointer-events: none;
      fill: currentColor; stroke: oklch(from currentColor calc(1.25 - l) 0 0); stroke-width: 3px;
      stroke-linejoin: round; paint-order: stroke`,
  });
  for (const {text, x, y} of names) {
    layer.appendChild(create('text', {x, y})).textContent = text;
  }
  drawing.querySelector('.names')?.remove();
  drawing.append(layer);
}
