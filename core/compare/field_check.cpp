#include "core/compare/field_check.h"

#include "core/compare/fields.h"
#include "core/compare/kinds.h"

namespace gusset {
namespace {

using fields::Form;
using fields::Weight;

template <typename T>
constexpr bool isList = isA<T, std::vector> || requires
{
    std::tuple_size<T>::value;
};

/// The parts in a zone, with those of its assemblies, in rising order.
std::vector<Index> partsIn(const Model& model, const Group& zone)
{
    std::vector<Index> parts = zone.parts;
    std::vector<bool> isIn(zone.assemblies.empty() ? 0 : model.assemblies.size());
    for (const Index assembly : zone.assemblies)
        isIn.at(assembly) = true;
    for (Index i = 0; i < isIn.size(); ++i)
        isIn[i] = isIn[i] || (model.assemblies[i].parent != noIndex && isIn.at(model.assemblies[i].parent));
    for (Index i = 0; !isIn.empty() && i < model.parts.size(); ++i)
        if (model.parts[i].assembly != noIndex && isIn[model.parts[i].assembly])
            parts.push_back(i);
    std::ranges::sort(parts);
    return parts;
}

/// For values that have no table: all that they hold, with numbers within `noise`.
template <typename T>
bool areAlike(const T& a, const T& b, double noise)
{
    if constexpr (std::is_floating_point_v<T>) {
        return a == b || std::abs(a - b) <= (std::is_same_v<T, float> ? 0.005 : noise + 1e-7 * std::abs(a));
    } else if constexpr (std::is_scalar_v<T> || std::is_same_v<T, std::string> || std::is_same_v<T, Shape>) {
        return a == b;
    } else if constexpr (std::is_same_v<T, Transform>) {
        return norm(a.origin - b.origin) <= noise && norm(a.x - b.x) + norm(a.y - b.y) + norm(a.z - b.z) < 1e-5;
    } else if constexpr (isList<T>) {
        return std::ranges::equal(a, b, [&](const auto& x, const auto& y) { return areAlike(x, y, noise); });
    } else if constexpr (isA<T, std::optional>) {
        return a && b ? areAlike(*a, *b, noise) : !a && !b;
    } else if constexpr (isA<T, std::variant>) {
        return a.index() == b.index() &&
               std::visit([&]<typename Held>(const Held& held) { return areAlike(held, std::get<Held>(b), noise); }, a);
    } else {
        const auto both = [&](const auto&... own) {
            return std::apply([&](const auto&... other) { return (areAlike(own, other, noise) && ...); }, tieFields(b));
        };
        return std::apply(both, tieFields(a));
    }
}

/// Empty for what has no short spelling.
template <typename T>
std::string spelling(const T& value)
{
    if constexpr (std::is_same_v<T, std::string>)
        return value;
    else if constexpr (std::is_same_v<T, bool>)
        return value ? tr("yes") : tr("no");
    else if constexpr (std::is_arithmetic_v<T>)
        return toText(std::round(static_cast<double>(value) * 1e7) / 1e7);
    else if constexpr (std::is_same_v<T, Weld::Place>)
        return value == Weld::Place::Unknown ? "" : value == Weld::Place::Shop ? tr("shop") : tr("on site");
    else if constexpr (std::is_same_v<T, Vec3>)
        return spelling(value.x) + ", " + spelling(value.y) + ", " + spelling(value.z);
    else if constexpr (isA<T, std::optional>)
        return value ? spelling(*value) : std::string();
    else
        return {};
}

template <typename T>
bool isSaid(const T& value)
{
    if constexpr (std::is_same_v<T, std::string>)
        return !trimmed(value).empty();
    else if constexpr (isA<T, std::vector>)
        return !value.empty();
    else if constexpr (isA<T, std::optional> || std::is_scalar_v<T> || std::is_same_v<T, Shape>)
        return static_cast<bool>(value);
    else
        return true;
}

Finding::Kind kindIndexedBy(Form form)
{
    using Kind = Finding::Kind;
    constexpr std::array kinds{Kind::Part,          Kind::Part,     Kind::Assembly,   Kind::Storey,
                               Kind::Zone,          Kind::Space,    Kind::Node,       Kind::Member,
                               Kind::AnalysisModel, Kind::LoadCase, Kind::Combination};
    return kinds.at(static_cast<std::size_t>(form) - static_cast<std::size_t>(Form::Parts));
}

class FieldCheck {
public:
    FieldCheck(const ModelPair& models, const Partners& partners) : models_(models), partners_(partners) {}

    std::vector<Difference> differences;

    /// Nothing within counts for more than `outer`.
    template <typename T>
    void compare(const T& a, const T& b, Weight outer = Weight::Fact)
    {
        if constexpr (std::is_same_v<T, Part>)
            shareFrame_ = models_.areRevisions && a.body == b.body && areAlike(a.placement, b.placement, 1e-3);
        fields::forEachField<T>([&](const auto& field) { compareField(a, b, field, outer); });
    }

private:
    struct Rule {
        Weight weight;
        const char* word;
        Form form;
    };

    template <typename T, typename Plain = std::remove_cvref_t<T>>
    static constexpr bool isOwnList = (isA<Plain, std::vector> &&
                                       !std::is_same_v<Plain, std::vector<drafting::Layer>>) ||
                                      std::is_same_v<Plain, Analysis>;

    template <typename T, typename Owner, typename Value>
    void compareField(const T& a, const T& b, const fields::Field<Owner, Value>& field, Weight outer)
    {
        // A load case without a factor counts once.
        if constexpr (std::is_same_v<Owner, LoadCase> && std::is_same_v<Value, std::optional<double>>)
            return compareValue(a.factor.value_or(1), b.factor.value_or(1), {field.weight, field.word, field.form});
        // A part of several colours goes by that of whichever solid comes first.
        if constexpr (std::is_same_v<Owner, Part> && std::is_same_v<Value, std::optional<Colour>>)
            if (a.memberColours.size() > 1 && b.memberColours.size() > 1 && b.colour &&
                std::ranges::any_of(a.memberColours,
                                    [&](const Value& own) { return own && areAlike(*own, *b.colour, 1e-3); }))
                return;
        const Rule rule{std::max(field.weight, outer), field.word, field.form};
        if constexpr (std::is_same_v<Owner, Group> && std::is_same_v<Value, std::vector<Index>>)
            if (field.form == Form::ZoneParts)
                return compareValue(partsIn(models_.left, a), partsIn(models_.right, b), rule);
        if constexpr (!std::is_same_v<T, Model> || !isOwnList<Value>)
            if (applies(rule))
                compareValue(a.*field.member, b.*field.member, rule);
    }

    bool applies(const Rule& rule) const
    {
        if (rule.form == Form::Position && !models_.sharePlace)
            return false;
        if (rule.weight == Weight::Label || rule.weight == Weight::Looks)
            return models_.areRevisions || models_.attributes.isProof();
        return rule.weight == Weight::Fact || (rule.weight == Weight::Revised && models_.areRevisions) ||
               (rule.weight == Weight::Local && shareFrame_);
    }

    OneSided oneSided(const Rule& rule) const
    {
        return {models_.areRevisions || (models_.attributes.isProof() && rule.weight <= Weight::Label),
                models_.areRevisions};
    }

    bool counts(const Rule& rule, bool isOnLeft, bool isOnRight) const
    {
        return isOnLeft ? isOnRight || oneSided(rule).left : isOnRight && oneSided(rule).right;
    }

    void note(const Rule& rule, const std::string& before, const std::string& after)
    {
        std::string word = rule.word;
        std::ranges::replace(word, ' ', '-');
        differences.push_back({word, before == after  ? tr("%1: changed", tr(rule.word))
                                     : after.empty()  ? tr("%1 \"%2\" is gone", tr(rule.word), before)
                                     : before.empty() ? tr("%1 \"%2\" is new", tr(rule.word), after)
                                                      : tr("%1 \"%2\" became \"%3\"", tr(rule.word), before, after)});
    }

    double noiseOf(const Rule& rule) const
    {
        return rule.form == Form::Position                             ? std::max(models_.tolerance, 1e-3)
               : rule.form == Form::Angle || rule.form == Form::Factor ? 1e-6
                                                                       : 0.005;
    }

    template <typename T>
    void compareValue(const T& a, const T& b, const Rule& rule)
    {
        if constexpr (fields::hasFields<T>) {
            compare(a, b, rule.weight);
        } else if constexpr (std::is_same_v<T, Source> || std::is_same_v<T, std::shared_ptr<const History>>) {
            return;
        } else if (counts(rule, isSaid(a), isSaid(b)) && !areAlike(a, b, noiseOf(rule))) {
            note(rule, spelling(a), spelling(b));
        }
    }

    /// An angle means the same after a whole turn. Where the model was turned towards the map, less of it is left.
    void compareValue(double a, double b, const Rule& rule)
    {
        if (rule.form != Form::Angle)
            return compareValue<double>(a, b, rule);
        const Vec3 x = turning().x;
        if (std::abs(std::remainder(a - std::atan2(x.y, x.x) - b, 2 * pi)) > noiseOf(rule))
            note(rule, spelling(a), spelling(b));
    }

    /// A vector turns with its model.
    void compareValue(const std::optional<Vec3>& a, const std::optional<Vec3>& b, const Rule& rule)
    {
        compareValue<std::optional<Vec3>>(a ? std::optional(turning().direction(*a)) : a, b, rule);
    }

    Transform turning() const
    {
        return models_.sharePlace ? Transform{} : models_.right.sitePlacement * models_.left.sitePlacement.inverse();
    }

    template <typename T>
    requires fields::hasFields<T>
    void compareValue(const std::optional<T>& a, const std::optional<T>& b, const Rule& rule)
    {
        if (a && b)
            compare(*a, *b, rule.weight);
        else if (!std::is_same_v<T, Restraint> && counts(rule, a.has_value(), b.has_value()))
            differences.push_back({rule.word, a ? tr("%1: gone", tr(rule.word)) : tr("%1: new", tr(rule.word))});
    }

    template <typename T>
    requires fields::hasFields<T>
    void compareValue(const std::vector<T>& a, const std::vector<T>& b, const Rule& rule)
    {
        if (a.size() == b.size())
            for (std::size_t i = 0; i < a.size(); ++i)
                compare(a[i], b[i], rule.weight);
        else if (!std::is_same_v<T, Feature> && counts(rule, !a.empty(), !b.empty()))
            note(rule, {}, {});
    }

    void compareValue(const std::string& a, const std::string& b, const Rule& rule)
    {
        const AttributeCheck& attributes = models_.attributes;
        if (trimmed(a) == trimmed(b) || !counts(rule, isSaid(a), isSaid(b)) ||
            (rule.form == Form::Section && attributes.isSameSection(a, b)) ||
            (rule.form == Form::Grade && attributes.isSameGrade(a, b)))
            return;
        note(rule, a, b);
    }

    void compareValue(const std::vector<SharedProperties>& a, const std::vector<SharedProperties>& b, const Rule& rule)
    {
        compareProperties(a, b, oneSided(rule), differences);
    }

    void compareValue(const SharedProperties& a, const SharedProperties& b, const Rule& rule)
    {
        compareProperties({&a, 1}, {&b, 1}, oneSided(rule), differences);
    }

    void compareValue(const std::vector<Property>& a, const std::vector<Property>& b, const Rule& rule)
    {
        if (a != b)
            compareValue(std::make_shared<const PropertySet>(PropertySet{{}, a}),
                         std::make_shared<const PropertySet>(PropertySet{{}, b}), rule);
    }

    /// Such things have no partners: they are told by what they hold.
    template <typename T>
    void compareEntries(std::vector<T> Model::*list, Index a, Index b, const Rule& rule)
    {
        const auto nameAt = [&](const Model& model, Index i) { return i == noIndex ? "" : (model.*list).at(i).name; };
        if (a != noIndex && b != noIndex)
            compare((models_.left.*list).at(a), (models_.right.*list).at(b), rule.weight);
        else if (counts(rule, a != noIndex, b != noIndex))
            note(rule.form == Form::Materials ? Rule{rule.weight, translatable("grade"), rule.form} : rule,
                 nameAt(models_.left, a), nameAt(models_.right, b));
    }

    void compareValue(Index a, Index b, const Rule& rule)
    {
        switch (rule.form) {
        case Form::Materials:
            return compareEntries(&Model::materials, a, b, rule);
        case Form::Makeups:
            return compareEntries(&Model::makeups, a, b, rule);
        case Form::SectionData:
            // One that has only a name says no more than its member's section does.
            if (a != noIndex && b == noIndex && !models_.areRevisions)
                if (const SectionData& data = models_.left.sectionData.at(a);
                    data.properties.empty() && data.profile.sections.empty())
                    return;
            return compareEntries(&Model::sectionData, a, b, rule);
        case Form::Types:
            return compareEntries(&Model::types, a, b, rule);
        case Form::Documents:
            return compareEntries(&Model::documents, a, b, rule);
        default:
            break;
        }
        const Finding::Kind kind = kindIndexedBy(rule.form);
        const Index partner = a == noIndex ? noIndex : partners_[kind].at(a);
        // What has no partner is a finding of its own.
        if (partner == b || !counts(rule, a != noIndex, b != noIndex))
            return;
        note(rule, a == noIndex ? "" : labelOf(models_.left, kind, a),
             b == noIndex ? "" : labelOf(models_.right, kind, b));
    }

    void compareValue(const std::vector<Index>& a, const std::vector<Index>& b, const Rule& rule)
    {
        if (!counts(rule, !a.empty(), !b.empty()))
            return;
        if (rule.form == Form::Documents)
            return compareDocuments(a, b, rule);
        const Finding::Kind kind = kindIndexedBy(rule.form);
        std::vector<Index> present = b;
        std::ranges::sort(present);
        std::vector<Index> expected;
        std::vector<std::string> gone;
        for (const Index own : a)
            if (const Index partner = partners_[kind].at(own); partner != noIndex) {
                expected.push_back(partner);
                if (!std::ranges::binary_search(present, partner) && gone.size() < mostNamed)
                    gone.push_back(labelOf(models_.left, kind, own));
            }
        std::ranges::sort(expected);
        std::vector<std::string> added;
        for (const Index other : present)
            if (models_.areRevisions && !std::ranges::binary_search(expected, other) && added.size() < mostNamed)
                added.push_back(labelOf(models_.right, kind, other));
        if (!gone.empty() || !added.empty())
            note(rule, join(gone, ", "), join(added, ", "));
    }

    void compareDocuments(const std::vector<Index>& a, const std::vector<Index>& b, const Rule& rule)
    {
        for (const Index own : a) {
            const DocumentReference& wanted = models_.left.documents.at(own);
            const auto likeness = [&](Index other) {
                const DocumentReference& found = models_.right.documents.at(other);
                return 4 * (found.name == wanted.name) + (found.identifier == wanted.identifier) +
                       (found.classification == wanted.classification) + (found.location == wanted.location);
            };
            auto twin = std::ranges::max_element(b, {}, likeness);
            if (twin != b.end() && models_.right.documents.at(*twin).name != wanted.name)
                twin = b.end();
            compareValue(own, twin != b.end() ? *twin : a.size() == 1 && b.size() == 1 ? b.front() : noIndex, rule);
        }
        if (b.size() > a.size())
            compareValue(noIndex, b.back(), rule);
    }

    static constexpr std::size_t mostNamed = 5;

    const ModelPair& models_;
    const Partners& partners_;
    bool shareFrame_ = false;
};

} // namespace

std::vector<Difference> compareFields(const ModelPair& models, const Partners& partners, Finding::Kind kind, Index left,
                                      Index right)
{
    FieldCheck check(models, partners);
    if (kind == Finding::Kind::Project)
        check.compare(models.left, models.right);
    else
        withList(kind,
                 [&](const auto& listOf) { check.compare(listOf(models.left)[left], listOf(models.right)[right]); });
    return std::move(check.differences);
}

} // namespace gusset
