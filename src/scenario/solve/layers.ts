/**
 * Gives a function that finds the layer at a position. A layer is all that a walk knows there.
 * `last` is the layer at position `top`, and `back` gives the layer one position earlier.
 *
 * The function walks back only as far as it is asked to. Most ties are near the end of the pool, so
 * a tie sends only a few positions through a longer attempt. With `keep`, every layer is stored.
 * Otherwise only the latest two are, and the walk starts again for a later position.
 */
export function layersFrom<Layer>(
  last: Layer,
  top: number,
  back: (layer: Layer) => Layer,
  keep: boolean,
): (position: number) => Layer {
  let [layers, reached] = [[last], top];
  return (position) => {
    if (position >= reached + layers.length) [layers, reached] = [[last], top];
    for (; reached > position; reached--) {
      if (!keep) layers = layers.slice(-1);
      layers.push(back(layers[layers.length - 1]));
    }
    return layers[layers.length - 1 - position + reached];
  };
}
