/**
 * Gives the layer at a position, which is all that a walk knows there, and walks back from the `last` only as far as that needs. So a tie
 * near the end of the pool, where most ties are, sends only a few positions through a longer attempt.
 * Unless it keeps its layers, it holds the latest two, and starts again for a later position.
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
