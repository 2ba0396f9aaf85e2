// CGAL's Apollonius graph hierarchy with filtered exact predicates: the dual graph only, with no coordinates.
// Usage: cgal_apollonius CIRCLES, where CIRCLES holds x, y and radius as doubles in the machine's byte order.
// Prints the processor seconds and the number of circles that are not hidden.
#include <CGAL/Apollonius_graph_filtered_traits_2.h>
#include <CGAL/Apollonius_graph_hierarchy_2.h>
#include <CGAL/Simple_cartesian.h>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <vector>

using Traits = CGAL::Apollonius_graph_filtered_traits_2<CGAL::Simple_cartesian<double>>;

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::fputs("Usage: cgal_apollonius CIRCLES\n", stderr);
    return 2;
  }

  std::vector<Traits::Site_2> circles;
  for (double xyr[3]; file.read(reinterpret_cast<char*>(xyr), sizeof xyr);) {
    circles.emplace_back(Traits::Point_2(xyr[0], xyr[1]), xyr[2]);
  }

  const std::clock_t start = std::clock();
  const CGAL::Apollonius_graph_hierarchy_2<Traits> graph(circles.begin(), circles.end());
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  std::printf("%.6f %zu\n", seconds, graph.number_of_vertices());
}
