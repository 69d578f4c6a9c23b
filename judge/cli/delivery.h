// Sends the report of `check` everywhere that the options and the environment ask for it.
#pragma once

#include "command.h"
#include "judge/report/report.h"

namespace pedra::judge {

std::vector<Parameter> delivery_options();

class Delivery {
 public:
  // Throws BadInput now, before any grading, for whatever would stop the delivery.
  explicit Delivery(const Arguments& arguments);

  // Returns the exit status.
  int deliver(const Report& report) const;

 private:
  struct Format {
    std::string path;
    bool needs_score;
    std::function<std::string(const Report&)> write;
  };

  void tell_github(const Report& report) const;

  const Arguments& arguments_;
  std::vector<Format> formats_;
  std::optional<double> pass_mark_;
  bool screen_is_free_ = true;
};

}  // namespace pedra::judge
