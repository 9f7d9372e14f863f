#include "app/gui/session/instance_page.h"

#include "core/base/text.h"
#include "core/step/file.h"

#include <algorithm>
#include <vector>

namespace gusset::gui {
namespace {

constexpr std::size_t mostListed = 60;
constexpr std::size_t longestOwnText = 2000;
constexpr std::size_t longestListedText = 160;

std::string linked(std::string_view raw, std::size_t longest)
{
    std::string html;
    bool isInString = false;
    std::size_t i = 0;
    for (; i < std::min(raw.size(), longest); ++i) {
        const char c = raw[i];
        isInString = isInString != (c == '\'');
        if (c == '#' && !isInString) {
            const std::string number(raw.substr(i + 1, raw.find_first_not_of("0123456789", i + 1) - i - 1));
            html += "<a href=\"instance:" + number + "\">#" + number + "</a>";
            i += number.size();
        } else if (c == '<' || c == '&') {
            html += c == '<' ? "&lt;" : "&amp;";
        } else {
            html += c;
        }
    }
    return "<code>" + html + (i < raw.size() ? "…" : "") + "</code>";
}

std::string listOf(const std::string& heading, const std::vector<step::Instance>& instances)
{
    if (instances.empty())
        return {};
    std::string html = "<p><b>" + heading + "</b>";
    for (std::size_t i = 0; i < std::min(instances.size(), mostListed); ++i)
        html += "<br>" + linked(instances[i].rawText(), longestListedText);
    if (instances.size() > mostListed)
        html += "<br>" + tr("and %1 more", instances.size() - mostListed);
    return html + "</p>";
}

} // namespace

std::string instancePage(const step::File& file, std::uint64_t id)
{
    const auto instance = file.find(id);
    if (!instance)
        return "<p>" + tr("The file has no instance #%1.", id) + "</p>";
    std::vector<step::Instance> targets;
    for (const std::uint64_t reference : instance->references())
        if (const auto target = file.find(reference))
            targets.push_back(*target);
    return "<p>" + linked(instance->rawText(), longestOwnText) + "</p>" + listOf(tr("Refers to"), targets) +
           listOf(tr("Referred to by"), file.referrers(*instance));
}

} // namespace gusset::gui
