import { DefaultListenableGraph, GraphHistory } from 'livegraph';
import * as models from 'livegraph/models';
import { call, contents, hear, section } from './print.mjs';

const { ElementOrder, EndpointPair, GraphBuilder, NetworkBuilder, ValueGraphBuilder } = models;

section('Graph');
const graph = GraphBuilder.directed().nodeOrder(ElementOrder.natural()).build();
call(() => [graph.putEdge('c', 'b'), graph.putEdge(EndpointPair.ordered('b', 'a')), graph.putEdge('c', 'b')]);
call(() => graph.putEdge('a', 'a'));
call(() => [String(graph), graph.nodes(), graph.edges(), graph.adjacentNodes('b'), graph.degree('b')]);
call(() => [graph.hasEdgeConnecting('c', 'b'), graph.hasEdgeConnecting(EndpointPair.unordered('c', 'b'))]);
call(() => [models.rootNodes(graph), models.leafNodeSet(graph), models.treeRoot(graph)]);
call(() => [models.reachableNodes(graph, ['b']), models.arrivingNodes(graph, ['b'])]);
call(() => [models.successors(graph, 'z'), models.predecessors(graph, 'a')]);
call(() => models.transitiveClosure(graph).edges());
call(() => [models.ImmutableGraph.copyOf(graph).equals(graph), graph.asNetwork().edges()]);
call(() => contents(new models.ImmutableGraphAdapter(models.ImmutableGraph.copyOf(graph))));
call(() => [new models.MutableGraphAdapter(graph).connect('a', 'd'), graph.successors('a')]);
const tree = { getId: (n) => n, getChildren: (n) => (n < 2 ? [2 * n, 2 * n + 1] : []) };
call(() => String(models.immutableFromTreeAccessor(1, tree)));

section('ValueGraph');
const roads = ValueGraphBuilder.undirected().build();
call(() => [roads.putEdgeValue('a', 'b', { km: 4 }), roads.putEdgeValue('b', 'a', { km: 5 })]);
call(() => [
  roads.edgeValue('a', 'b'),
  roads.edgeValueOrDefault('a', 'a', 0),
  models.edgeValue(roads, 'a', 'z'),
]);
const adapted = new DefaultListenableGraph(
  new models.MutableValueGraphAdapter(roads, { km: 1 }, (v) => v.km),
);
const history = new GraphHistory(adapted);
adapted.on('changed', hear('changed'));
call(() => [adapted.connect('b', 'c'), roads.edgeValue('c', 'b')]);
call(() => adapted.setEdgeWeight('a', 'b', 2));
call(() => adapted.connect('a', 'c', { weight: 2 }));
call(() => adapted.removeEdge(EndpointPair.unordered('b', 'a')));
call(() => [history.undo(), roads.edgeValue('a', 'b')]);

section('Network');
const network = NetworkBuilder.directed().allowsParallelEdges(true).allowsSelfLoops(true).build();
for (const edge of ['bc1', 'ab1', 'ab2', 'bb1', 'da1', 'ba1']) network.addEdge(edge[0], edge[1], edge);
call(() => [String(network), network.asGraph().edges()]);
call(() => [network.inEdges('b'), network.outEdges('b'), network.incidentNodes('ab2')]);
call(() => [network.adjacentEdges('ab1'), network.adjacentEdges('bb1'), network.adjacentEdges('ab1').size]);
call(() => [network.edgesConnecting('a', 'b'), network.edgeConnecting('b', 'c')]);
call(() => network.edgeConnecting('a', 'b'));
call(() => network.addEdge('a', 'c', 'ab1'));
call(() => new models.MutableNetworkAdapter(network, { edgeSupplier: (u, v) => u + v }).connect('c', 'd'));
call(() => [network.removeNode('b'), models.ImmutableNetwork.copyOf(network).edges()]);
