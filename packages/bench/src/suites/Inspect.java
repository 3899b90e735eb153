import java.util.Scanner;
import org.jgrapht.alg.connectivity.ConnectivityInspector;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultListenableGraph;
import org.jgrapht.graph.SimpleGraph;

/** Reads a graph and updates, as jgrapht.ts writes them, and prints the time and answers for each update. */
class Inspect {
  public static void main(String[] args) {
    var input = new Scanner(System.in);
    var names = new String[input.nextInt()];
    int edges = input.nextInt();
    var graph = new DefaultListenableGraph<>(new SimpleGraph<String, DefaultEdge>(DefaultEdge.class));
    for (int vertex = 0; vertex < names.length; vertex++) graph.addVertex(names[vertex] = "v" + vertex);
    for (int edge = 0; edge < edges; edge++) graph.addEdge(names[input.nextInt()], names[input.nextInt()]);
    var inspector = new ConnectivityInspector<>(graph);
    inspector.connectedSets();
    graph.addGraphListener(inspector);
    while (input.hasNextInt()) {
      boolean adds = input.nextInt() == 1;
      String u = names[input.nextInt()], v = names[input.nextInt()];
      String a = names[input.nextInt()], b = names[input.nextInt()];
      long start = System.nanoTime();
      if (adds) graph.addEdge(u, v);
      else graph.removeEdge(u, v);
      // Counting first fills the cache that pathExists reads, which saves JGraphT a second search.
      int count = inspector.connectedSets().size();
      boolean isJoined = inspector.pathExists(a, b);
      System.out.println("[" + (System.nanoTime() - start) / 1e6 + "," + isJoined + "," + count + "]");
    }
  }
}
