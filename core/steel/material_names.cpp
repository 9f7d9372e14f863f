#include "core/steel/material_names.h"

#include "core/base/text.h"

#include <algorithm>
#include <map>
#include <regex>

namespace gusset::steel {
namespace {

Stuff stuffNamed(const std::string& name)
{
    // Grades of EN 10025, EN 10083, ASTM, JIS, GB, DIN 17100, CSA and AS/NZS, and stainless ones.
    static const std::regex steelGrade(R"((^|[^a-z0-9])(s ?(185|235|275|355|420|450|460|690)|)"
                                       R"(a ?(36|53|242|500|501|514|529|572|588|709|913|992|1085)|)"
                                       R"((ss|sm|sn|stk|stkr|bcr|bcp) ?\d{3}|q ?(235|345|355|390|420)|)"
                                       R"(c[1-6]\d([er](?![a-z])| ?\+[acnqu])|ck ?[1-6]\d|s[1-5]\dc|)"
                                       R"(st ?(37|44|52)|fe ?(360|430|510)|\d{3}w|300plus|1\.4\d{3})($|\D))");
    static const std::regex concreteClass(R"((^|[^a-z0-9])l?c ?\d\d/\d\d)");

    const std::string text = lowerCase(name.substr(0, 200));
    if (text.starts_with("steel/"))
        return Stuff::Steel;
    if (mentions(text, {"rebar", "reinforcing", "reinforcement", "bewehr", "wapening", "betonstahl", "betonstaal"}) ||
        std::regex_search(text, concreteClass))
        return Stuff::Other;
    std::smatch grade;
    const bool hasGrade = std::regex_search(text, grade, steelGrade);
    if (hasGrade && (grade.position() == 0 || text.starts_with("steel") || mentions(text, {"encased", "filled"})))
        return Stuff::Steel;
    // These come before the words for steel: "Stahlbeton" is concrete, and a layer of studs is mostly air.
    if (mentions(text, {"concret", "beton", "béton", "hormig", "calcestruzzo", "コンクリート", "混凝土", "бетон",
                        "Бетон", "precast", "grout", "alumin", "stud layer"}))
        return Stuff::Other;
    if (mentions(text, {"steel", "stahl", "staal", "stål", "acier", "acero", "acciaio", "teräs", "сталь", "Сталь", "鋼",
                        "钢", "鉄骨", "inox"}) ||
        hasGrade)
        return Stuff::Steel;
    static const std::regex ambiguousGrade(R"((^|grade|gr\.)\s*c ?(35|45|50|55|60)\s*$)");
    if (std::regex_search(text, ambiguousGrade))
        return Stuff::Ambiguous;
    // Classes of concrete, of timber and of reinforcement.
    static const std::regex otherGrade(
        R"((^|[^a-z0-9])(l?c ?\d\d([/-]\d\d)?|gl ?\d\d|b ?500|[2-9]\d00 ?psi)($|[^\dx*])|)"
        R"((^|[^a-z])(conc|pine|oak|fir|lvl|clt|bsh|kvh|tji|alu|[gc]?frp|grp|gfk)($|[^a-z])|)"
        R"((^|\D)[567]\d{3}[- ]?[th]\d|en[ -]?aw|almg)");
    if (mentions(text,
                 {"timber", "wood",    "lumber",     "glulam", "holz",      "hout",    "bois",   "madera",   "legno",
                  "木",     "glas",    "glaz",       "verre",  "brick",     "masonry", "mauer",  "stone",    "gyps",
                  "gips",   "plast",   "rubber",     "gummi",  "epdm",      "neopren", "pvc",    "nylon",    "insulat",
                  "isolat", "ceramic", "copper",     "mortar", "brass",     "bronze",  "cement", "asphalt",  "spruce",
                  "kiefer", "larch",   "reinforced", "fichte", "kunststof", "ptfe",    "teflon", "elastomer"}) ||
        std::regex_search(text, otherGrade))
        return Stuff::Other;
    return mentions(text, {"metal", "métal", "iron"}) ? Stuff::Metal : Stuff::Unknown;
}

Stuff stuffOf(const Material& material)
{
    const Stuff byName = stuffNamed(material.name);
    const Stuff byCategory = byName <= Stuff::Metal ? stuffNamed(material.category) : Stuff::Unknown;
    return byCategory == Stuff::Metal && byName == Stuff::Ambiguous ? Stuff::Steel : std::max(byName, byCategory);
}

} // namespace

std::vector<Stuff> stuffsOf(const Model& model)
{
    // Some programs write a material for every part, so each name is read once.
    std::map<std::pair<std::string_view, std::string_view>, Stuff> known;
    std::vector<Stuff> stuffs;
    for (const Material& material : model.materials) {
        const auto [entry, isNew] = known.try_emplace({material.name, material.category});
        if (isNew)
            entry->second = stuffOf(material);
        stuffs.push_back(entry->second);
    }
    return stuffs;
}

std::string_view bareGrade(std::string_view name)
{
    constexpr std::string_view prefix = "STEEL/";
    return upperCase(name.substr(0, prefix.size())) == prefix ? name.substr(prefix.size()) : name;
}

bool mentions(std::string_view text, Words words)
{
    return std::ranges::any_of(words, [&](std::string_view word) { return text.find(word) != std::string_view::npos; });
}

} // namespace gusset::steel
