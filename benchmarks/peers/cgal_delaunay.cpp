// CGAL's Delaunay triangulation with exact predicates, and every triangle's circumcenter.
// Usage: cgal_delaunay SITES, where SITES holds pairs of doubles in the machine's byte order.
// Prints the processor seconds, the number of triangles and a checksum.
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <cstdio>
#include <ctime>
#include <fstream>
#include <vector>

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;

int main(int argc, char** argv) {
  std::ifstream file(argc == 2 ? argv[1] : "", std::ios::binary);
  if (!file) {
    std::fputs("Usage: cgal_delaunay SITES\n", stderr);
    return 2;
  }

  std::vector<Kernel::Point_2> sites;
  for (double xy[2]; file.read(reinterpret_cast<char*>(xy), sizeof xy);) {
    sites.emplace_back(xy[0], xy[1]);
  }

  const std::clock_t start = std::clock();
  const CGAL::Delaunay_triangulation_2<Kernel> triangulation(sites.begin(), sites.end());
  std::vector<Kernel::Point_2> centers;
  centers.reserve(2 * sites.size());
  for (const auto face : triangulation.finite_face_handles()) {
    centers.push_back(triangulation.circumcenter(face));
  }

  const double seconds = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;

  // Printing the sum keeps the compiler from leaving the circumcenters out.
  double checksum = 0;
  for (const auto& center : centers) {
    checksum += center.x() + center.y();
  }

  std::printf("%.6f %zu %g\n", seconds, centers.size(), checksum);
}
