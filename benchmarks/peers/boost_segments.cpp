// Boost.Polygon's Voronoi diagram of segments that do not meet.
// Usage: boost_segments SEGMENTS, where SEGMENTS holds x0, y0, x1 and y1 as 32-bit integers in native byte order.
// Prints the processor seconds, and the number of vertices between three segments in the square from 0 to 2^30.
#include <boost/polygon/point_data.hpp>
#include <boost/polygon/segment_data.hpp>
#include <boost/polygon/voronoi.hpp>

#include <cstdint>
#include <cstdio>
#include <ctime>
#include <fstream>
#include <set>
#include <vector>

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::fputs("Usage: boost_segments SEGMENTS\n", stderr);
    return 2;
  }

  std::vector<boost::polygon::segment_data<int>> segments;
  for (std::int32_t ends[4]; file.read(reinterpret_cast<char*>(ends), sizeof ends);) {
    segments.push_back({{ends[0], ends[1]}, {ends[2], ends[3]}});
  }

  const std::clock_t start = std::clock();
  boost::polygon::voronoi_diagram<double> diagram;
  boost::polygon::construct_voronoi(segments.begin(), segments.end(), &diagram);
  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

  std::size_t junctions = 0;
  for (const auto& vertex : diagram.vertices()) {
    std::set<std::size_t> around;
    const auto* edge = vertex.incident_edge();
    do {
      around.insert(edge->cell()->source_index());
      edge = edge->rot_next();
    } while (edge != vertex.incident_edge());
    junctions += around.size() > 2 && vertex.x() > 0 && vertex.y() > 0 && vertex.x() < 1 << 30 && vertex.y() < 1 << 30;
  }

  std::printf("%.6f %zu\n", seconds, junctions);
}
