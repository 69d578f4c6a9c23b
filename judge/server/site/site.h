#pragma once

#include "routes.h"

namespace pedra::judge::server {

// Takes each request through the checks that its route asks for, and then to the route.
class Site {
 public:
  Site(Database& database, SiteSettings settings)
      : database_(database), settings_(std::move(settings)) {}

  // Safe from any thread. Whatever goes wrong becomes a page, or JSON under /api/.
  Response answer(const Request& request);

 private:
  Database& database_;
  SiteSettings settings_;
  RateLimits rate_limits_;
};

}  // namespace pedra::judge::server
