// The solutions of the congruences form a lattice. The LLL algorithm finds a basis of short vectors
// for it, and the enumeration of Schnorr and Euchner then visits its points near the middle of the
// range. Floating point only steers: the vectors are exact.
#include "lattice.h"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <span>
#include <utility>

namespace pedra::testsets {
namespace {

__extension__ using SignedWide = __int128;
using Reals = std::vector<double>;

struct Row {
  Reals x;           // whole numbers, far below 2^53
  Wide residue = 0;  // their sum in the congruence at hand, in two's complement
  Reals image;       // in an orthonormal frame, where row i has only the first i + 1 coordinates
};

void subtract(Reals& from, double times, const Reals& other, std::size_t count) {
  for (std::size_t i = 0; i < count; ++i) from[i] -= times * other[i];
}

double dot(const Reals& a, const Reals& b) {
  return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
}

// Gram-Schmidt, with the residue times `scale` as one more coordinate.
void set_images(std::vector<Row>& rows, double scale, Work& work) {
  std::vector<Reals> frame;
  for (Row& row : rows) {
    Reals rest = row.x;
    rest.push_back(static_cast<double>(static_cast<SignedWide>(row.residue)) * scale);
    row.image.assign(rows.size(), 0);
    for (std::size_t j = 0; j < frame.size(); ++j) {
      row.image[j] = dot(rest, frame[j]);
      subtract(rest, row.image[j], frame[j], rest.size());
    }
    const double length = row.image[frame.size()] = std::sqrt(dot(rest, rest));
    for (double& coordinate : rest) coordinate /= length > 0 ? length : 1;
    frame.push_back(std::move(rest));
    work -= 2 * std::ssize(frame) * std::ssize(rows);
  }
}

// Takes from row k the multiples of earlier rows that leave it shortest.
void shorten(std::vector<Row>& rows, std::size_t k, Work& work) {
  Row& row = rows[k];
  for (std::size_t j = k; j-- > 0;) {
    const Row& earlier = rows[j];
    if (std::abs(row.image[j]) <= 0.51 * std::abs(earlier.image[j])) continue;
    const double times = std::rint(std::clamp(row.image[j] / earlier.image[j], -1e15, 1e15));
    subtract(row.x, times, earlier.x, row.x.size());
    subtract(row.image, times, earlier.image, j + 1);
    row.residue -= static_cast<Wide>(static_cast<std::int64_t>(times)) * earlier.residue;
    work -= 20 + 2 * std::ssize(rows);
  }
  work -= 20 + 3 * std::ssize(rows);
}

// Swaps row k with the one before it, and rotates the frame so that the images stay triangular.
void move_up(std::vector<Row>& rows, std::size_t k, Work& work) {
  const double a = rows[k].image[k - 1];
  const double b = rows[k].image[k];
  const double length = std::sqrt(a * a + b * b);
  const double cosine = a / length;
  const double sine = b / length;
  std::swap(rows[k - 1], rows[k]);
  for (Row& row : std::span(rows).subspan(k - 1)) {
    const double along = row.image[k - 1];
    row.image[k - 1] = cosine * along + sine * row.image[k];
    row.image[k] = cosine * row.image[k] - sine * along;
  }
  work -= 40 + 3 * std::ssize(rows);
}

// LLL. A row moves up by as many as `depth` places, to where it is shorter than the row there.
void reduce(std::vector<Row>& rows, std::size_t depth, Work& work) {
  for (std::size_t k = 1; k < rows.size() && work >= 0; ++k) {
    shorten(rows, k, work);
    const Reals& image = rows[k].image;
    std::size_t place = k;
    double square = image[k] * image[k];
    for (std::size_t i = k; i-- > k - std::min(k, depth);) {
      square += image[i] * image[i];
      if (square < 0.98 * rows[i].image[i] * rows[i].image[i]) place = i;
    }
    if (place == k) continue;
    for (; k > place; --k) move_up(rows, k, work);
    k -= std::min<std::size_t>(k, 1);
  }
}

Wide residue_of(const Reals& x, const Congruence& congruence, Work& work) {
  const Wide modulus = congruence.modulus;
  Wide sum = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto times = static_cast<std::uint64_t>(std::min(std::abs(x[i]), 1e15));
    const Wide term = product_modulo(congruence.weights[i], times, modulus);
    sum = sum_modulo(sum, x[i] < 0 && term != 0 ? modulus - term : term, modulus);
  }
  work -= 20 * std::ssize(x);
  return sum;
}

// Narrows the lattice to the congruence's solutions. The residue weighs more and more, until the
// reduction leaves it only in rows that are of no use. Small steps keep within the precision of a
// double.
void impose(std::vector<Row>& rows, const Congruence& congruence, Work& work) {
  for (Row& row : rows) row.residue = residue_of(row.x, congruence, work);
  rows.insert(rows.begin(), {Reals(congruence.weights.size()), congruence.modulus});
  const auto has_residue = [](const Row& row) { return row.residue != 0; };
  constexpr double step = 1 << 20;
  for (double scale = step / static_cast<double>(congruence.modulus);
       scale < 1024 * step && std::any_of(rows.begin(), rows.end() - 1, has_residue);
       scale *= step) {
    set_images(rows, scale, work);
    reduce(rows, 1, work);
  }
  std::erase_if(rows, has_residue);
}

// Chooses a multiple of each row, from the last to the first, nearest first.
struct Enumeration {
  const std::vector<Row>& rows;
  int low;
  int high;
  Row rest;  // the middle of the range, less the multiples so far
  double square_radius = 0;
  Work visits_left = 0;

  // Whether it found a solution, which is then the middle less `rest`.
  bool visit(std::size_t rows_left, double square_distance) {
    const double middle = (low + high) / 2.0;
    if (rows_left == 0) {
      const auto [least, most] = std::ranges::minmax(rest.x);
      return middle - most >= low && middle - least <= high && (least != middle || most != middle);
    }
    const std::size_t k = rows_left - 1;
    const double ideal = rest.image[k] / rows[k].image[k];
    // A point that has used up the radius early seldom leads to a solution.
    const double share = 1 - 0.95 * static_cast<double>(k) / static_cast<double>(rows.size());
    double times = std::rint(ideal);
    for (double step = ideal < times ? -1 : 1; --visits_left > 0;
         times += step, step = step < 0 ? 1 - step : -1 - step) {
      const double gap = (ideal - times) * rows[k].image[k];
      if (square_distance + gap * gap > share * square_radius) break;
      take(k, times);
      if (visit(k, square_distance + gap * gap)) return true;
      take(k, -times);
    }
    return false;
  }

  void take(std::size_t k, double times) {
    if (times == 0) return;
    subtract(rest.x, times, rows[k].x, rest.x.size());
    subtract(rest.image, times, rows[k].image, k);
  }
};

std::optional<std::vector<int>> point_within(std::vector<Row> rows, int low, int high, Work& work) {
  const double middle = (low + high) / 2.0;
  const std::size_t size = rows.front().x.size();
  rows.push_back({Reals(size, middle)});
  set_images(rows, 0, work);
  Enumeration search{rows, low, high, rows.back()};
  rows.pop_back();
  // The ball grows until it holds the whole range, even where the radius is shared out.
  const double corner = static_cast<double>(size) * (high - middle) * (high - middle);
  for (search.square_radius = corner / 8; search.square_radius < 2 * corner && work >= 0;
       search.square_radius *= 1.3) {
    const Work most_visits = search.visits_left = 8 * std::ssize(rows) * std::ssize(rows);
    const bool is_found = search.visit(rows.size(), 0);
    work -= (most_visits - search.visits_left) * (20 + std::ssize(rows));
    if (!is_found) continue;
    std::vector<int> x;
    for (const double rest : search.rest.x) x.push_back(static_cast<int>(middle - rest));
    return x;
  }
  return std::nullopt;
}

}  // namespace

Wide sum_modulo(Wide a, Wide b, Wide modulus) { return a + b >= modulus ? a + b - modulus : a + b; }

Wide product_modulo(Wide a, Wide b, Wide modulus) {
  Wide result = 0;
  for (; b != 0; b /= 2, a = sum_modulo(a, a, modulus)) {
    if (b % 2 == 1) result = sum_modulo(result, a, modulus);
  }
  return result;
}

std::optional<std::vector<int>> small_solution(const std::vector<Congruence>& congruences, int low,
                                               int high, Work& work) {
  const std::size_t size = congruences.front().weights.size();
  std::vector<Row> rows(size, {Reals(size)});
  for (std::size_t i = 0; i < size; ++i) rows[i].x[i] = 1;
  for (const Congruence& congruence : congruences) impose(rows, congruence, work);
  // A deeper reduction leaves shorter rows, and takes much longer.
  for (std::size_t depth = 1; depth <= rows.size() && work >= 0; depth *= 3) {
    set_images(rows, 0, work);
    reduce(rows, depth, work);
    if (auto x = point_within(rows, low, high, work)) return x;
  }
  return std::nullopt;
}

}  // namespace pedra::testsets
