#include "page.h"

#include <kainjow/mustache.hpp>
#include <nlohmann/json.hpp>

#include "embedded/resources.h"

namespace pedra::judge {
namespace {

namespace mustache = kainjow::mustache;

mustache::data data_of(const nlohmann::json& value) {
  if (value.is_structured()) {
    mustache::data all(value.is_array() ? mustache::data::type::list
                                        : mustache::data::type::object);
    for (const auto& [key, item] : value.items()) {
      value.is_array() ? all.push_back(data_of(item)) : all.set(key, data_of(item));
    }
    return all;
  }
  if (value.is_null() || (value.is_string() && value.get_ref<const std::string&>().empty()))
    return false;
  if (value.is_boolean()) return value.get<bool>();
  return value.is_string() ? value.get<std::string>() : value.dump();
}

}  // namespace

std::string render_page(std::string_view name, const nlohmann::json& values,
                        const std::map<std::string_view, std::string_view>& more) {
  mustache::data data = data_of(values);
  auto templates = embedded::resources();
  templates.insert(more.begin(), more.end());
  for (const auto& [path, content] : templates) {
    data.set(std::string(path), mustache::partial([text = content] { return std::string(text); }));
  }
  mustache::mustache page{std::string(templates.at(name))};
  std::string html = page.render(data);
  if (!page.is_valid()) throw std::logic_error(std::string(name) + ": " + page.error_message());
  return html;
}

}  // namespace pedra::judge
