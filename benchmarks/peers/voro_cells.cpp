// The cells of voro++ in the unit cube.
// Usage: voro_cells SITES walls|periodic, where SITES holds triples of doubles in the machine's byte order.
// Prints the processor seconds, and each cell's volume.
#include <voro++/voro++.hh>

#include <cmath>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <vector>

int main(int argc, char** argv) {
  FILE* input = argc == 3 ? std::fopen(argv[1], "rb") : nullptr;
  if (!input) return 2;
  std::vector<double> sites;
  for (double value; std::fread(&value, sizeof value, 1, input) == 1;) sites.push_back(value);
  const int count = sites.size() / 3;
  const bool periodic = std::strcmp(argv[2], "periodic") == 0;
  std::vector<double> volumes(count);

  // The grid is the one that voro++ itself would guess.
  const std::clock_t start = std::clock();
  const int blocks = int(std::cbrt(count / voro::optimal_particles) + 1);
  voro::container box(0, 1, 0, 1, 0, 1, blocks, blocks, blocks, periodic, periodic, periodic, 8);
  for (int i = 0; i < count; i++) box.put(i, sites[3 * i], sites[3 * i + 1], sites[3 * i + 2]);
  voro::c_loop_all loop(box);
  voro::voronoicell cell;
  for (bool more = loop.start(); more; more = loop.inc()) {
    if (box.compute_cell(cell, loop)) volumes[loop.pid()] = cell.volume();
  }
  std::printf("%.6f", double(std::clock() - start) / CLOCKS_PER_SEC);
  for (const double volume : volumes) std::printf(" %.17g", volume);
}
