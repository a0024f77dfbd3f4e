#pragma once

#include <cmath>

namespace drover {

/// A mean and its 95% confidence interval.
struct Interval {
  double mean = 0;
  double low = 0;
  double high = 0;
};

/// Running statistics of a sample. Of paired differences, they make a paired t-test.
class Sample {
 public:
  void add(double value) {
    const double shift = value - mean_;
    mean_ += shift / ++count_;
    squares_ += shift * (value - mean_);
  }

  int count() const { return count_; }
  double mean() const { return mean_; }
  double standard_error() const { return count_ < 2 ? 0 : std::sqrt(squares_ / (count_ - 1) / count_); }
  bool is_all_zero() const { return mean_ == 0 && squares_ == 0; }

  /// Student's two-sided p-value for a true mean of 0.
  double p_value() const;

  /// Student's 95% interval; just the mean below two values.
  Interval interval() const;

 private:
  int count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

}  // namespace drover
