#include "evolve/cases/file_turns.hpp"

#include <algorithm>

#include "core/random.hpp"
#include "evolve/cases/families.hpp"

namespace drover::detail {
namespace {

/// Families are told apart on this many training files. The others are surveyed when their turn comes.
constexpr std::size_t sampled_files = 240;

/// A file that comes round again gets the next rng seed. The test's begin at 1 and the selection's after
/// these; each stream of training cases has the next so many. So no two purposes share a case.
constexpr std::uint64_t rng_seeds_per_stream = ChosenCases::rng_seeds_per_stream;
constexpr std::uint64_t training_streams = 40;

std::vector<std::size_t> shuffled_files(const ChosenCases& cases, Purpose purpose, std::uint64_t rng_seed) {
  std::vector<std::size_t> indices;
  const bool takes_all = !cases.are_held_out();
  for (std::size_t index = 0; index < cases.files.size(); ++index) {
    if (takes_all || cases.files[index].purpose == purpose) indices.push_back(index);
  }
  Random(rng_seed).shuffle(indices);
  return indices;
}

Features file_features(const ChosenCases& cases, std::size_t index) {
  return cases.are_foreign ? Features{} : features_of(cases.instance_of(ChosenCases::seed_of(index, 1)));
}

std::vector<Features> sample_of(const ChosenCases& cases) {
  std::vector<Features> sample;
  for (const std::size_t index : shuffled_files(cases, Purpose::training, 0)) {
    if (sample.size() < sampled_files) sample.push_back(file_features(cases, index));
  }
  return sample;
}

std::uint64_t case_in_turn(const std::vector<std::size_t>& files, std::size_t turn, std::uint64_t stream) {
  const std::uint64_t round = turn / files.size() % rng_seeds_per_stream;
  return ChosenCases::seed_of(files[turn % files.size()], stream * rng_seeds_per_stream + round + 1);
}

class SortedFiles {
 public:
  explicit SortedFiles(std::shared_ptr<const ChosenCases> chosen)
      : cases(std::move(chosen)),
        families(sample_of(*cases), usual_strata),
        known_(cases->files.size(), -1) {}

  int family_of(std::size_t file) {
    if (families.count() == 1) return 0;
    if (known_[file] < 0) known_[file] = families.of_board(file_features(*cases, file));
    return known_[file];
  }

  const std::shared_ptr<const ChosenCases> cases;
  const Families families;

 private:
  std::vector<int> known_;
};

/// Each stratum takes the next file of its family.
class TrainingTurns {
 public:
  TrainingTurns(std::shared_ptr<SortedFiles> files, std::uint64_t rng_seed)
      : files_(std::move(files)),
        stream_(2 + (rng_seed - 1) % training_streams),
        unsorted_(shuffled_files(*files_->cases, Purpose::training, rng_seed)),
        by_family_(files_->families.count()) {}

  std::uint64_t operator()(std::int64_t index) {
    const int stratum = static_cast<int>(index % usual_strata);
    const int family = files_->families.of_stratum(stratum);
    std::size_t turn = 0;
    for (int other = 0; other < usual_strata; ++other) {
      if (files_->families.of_stratum(other) == family)
        turn += index / usual_strata + (other < stratum ? 1 : 0);
    }
    for (; by_family_[family].size() <= turn && !unsorted_.empty(); unsorted_.pop_back())
      by_family_[files_->family_of(unsorted_.back())].push_back(unsorted_.back());
    return case_in_turn(by_family_[family], turn, stream_);
  }

 private:
  std::shared_ptr<SortedFiles> files_;
  std::uint64_t stream_;
  std::vector<std::size_t> unsorted_;
  std::vector<std::vector<std::size_t>> by_family_;
};

}  // namespace

void stratify_files(Problem& problem, const std::shared_ptr<const ChosenCases>& cases) {
  const auto sorted = std::make_shared<SortedFiles>(cases);
  const auto boards_for = [&](Purpose purpose) {
    return cases->count(cases->are_held_out() ? purpose : Purpose::training);
  };
  problem.strata = usual_strata;
  problem.niches = sorted->families.niches(*problem.grammar);
  problem.boards = {.training = boards_for(Purpose::training),
                    .selection = boards_for(Purpose::selection),
                    .test = boards_for(Purpose::test),
                    .of_seed = [cases](std::uint64_t seed) { return cases->board_of(seed); },
                    .sequence = [sorted](Purpose purpose, std::uint64_t rng_seed) -> Boards::Sequence {
                      if (purpose == Purpose::training) return TrainingTurns(sorted, rng_seed);
                      return [files = shuffled_files(*sorted->cases, purpose, rng_seed),
                              purpose](std::int64_t index) {
                        return case_in_turn(files, index, purpose == Purpose::test ? 0 : 1);
                      };
                    }};
}

}  // namespace drover::detail
