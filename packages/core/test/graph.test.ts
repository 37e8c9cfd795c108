import { stronglyConnectedComponents } from '@alphaname/core/internal';
import fc from 'fast-check';

test('two nodes share a component just if each reaches the other, and no component reaches an earlier one', () => {
  const nodes = [0, 1, 2, 3, 4, 5, 6];
  const graphs = fc.array(fc.subarray(nodes, { maxLength: 2 }), { minLength: 7, maxLength: 7 });
  fc.assert(
    fc.property(graphs, (edges) => {
      const reach = nodes.map((node) => new Set([node]));
      for (const reached of reach)
        for (const node of reached) for (const next of edges[node]) reached.add(next);
      const components = stronglyConnectedComponents(nodes, (node) => edges[node]);
      expect(components.flat().sort()).toEqual(nodes);
      const place = nodes.map((node) => components.findIndex((component) => component.includes(node)));
      for (const from of nodes) {
        for (const to of reach[from])
          expect(Math.sign(place[to] - place[from])).toBe(reach[to].has(from) ? 0 : 1);
      }
    }),
  );
});
