// CGAL's Delaunay graph of points in the L-infinity metric, with filtered predicates and spatial sorting.
// Usage: cgal_linf SITES, where SITES holds pairs of doubles in the machine's byte order.
// Prints the processor seconds and the number of sites in the graph.
#include <CGAL/Segment_Delaunay_graph_Linf_2.h>
#include <CGAL/Segment_Delaunay_graph_Linf_filtered_traits_2.h>
#include <CGAL/Simple_cartesian.h>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <vector>

using Kernel = CGAL::Simple_cartesian<double>;
using Traits = CGAL::Segment_Delaunay_graph_Linf_filtered_traits_without_intersections_2<Kernel>;

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::fputs("Usage: cgal_linf SITES\n", stderr);
    return 2;
  }

  std::vector<Traits::Point_2> sites;
  for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) {
    sites.emplace_back(xy[0], xy[1]);
  }

  const std::clock_t start = std::clock();
  CGAL::Segment_Delaunay_graph_Linf_2<Traits> graph;
  graph.insert_points(sites.begin(), sites.end());
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
  std::printf("%.6f %zu\n", seconds, static_cast<std::size_t>(graph.number_of_vertices()));
}
