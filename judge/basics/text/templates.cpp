#include "templates.h"

#include <kainjow/mustache.hpp>

#include "ascii.h"
#include "embedded/resources.h"
#include "json_text.h"
#include "text.h"

namespace pedra::judge {
namespace {

namespace mustache = kainjow::mustache;

mustache::data data_of(const nlohmann::json& value) {
  // The library's set() and push_back() copy, which at each level of a class's grid is slow.
  if (value.is_object()) {
    mustache::data object;
    for (const auto& [key, item] : value.items()) object[key] = data_of(item);
    return object;
  }
  if (value.is_array()) {
    mustache::data list(mustache::list(value.size(), false));
    auto& items = const_cast<mustache::list&>(list.list_value());
    for (std::size_t i = 0; i < items.size(); ++i) items[i] = data_of(value[i]);
    return list;
  }
  if (value.is_null() || (value.is_string() && value.get_ref<const std::string&>().empty()))
    return false;
  if (value.is_boolean()) return value.get<bool>();
  if (value.is_number_integer()) return std::to_string(value.get<long long>());
  return value.is_string() ? value.get<std::string>() : std::string(trim(dumped(value)));
}

}  // namespace

std::string render_template(std::string_view name, const nlohmann::json& values,
                            const std::map<std::string_view, std::string_view>& more) {
  mustache::data data = data_of(values);
  auto templates = embedded::resources();
  templates.insert(more.begin(), more.end());
  for (const auto& [path, content] : templates) {
    data.set(std::string(path), mustache::partial([text = content] { return std::string(text); }));
  }
  data.set("tr",
           mustache::lambda2([&](const std::string& english, const mustache::renderer& render) {
             const Language language = language_named(values.value("language", "en")).value();
             return render(translate(english.c_str(), {}).in(language), /*escaped=*/true);
           }));
  mustache::mustache page{std::string(templates.at(name))};
  std::string html = page.render(data);
  if (!page.is_valid()) throw std::logic_error(std::string(name) + ": " + page.error_message());
  return html;
}

}  // namespace pedra::judge
