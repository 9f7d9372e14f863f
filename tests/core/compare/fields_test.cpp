// Changes each field of a random model in turn, by the tables that the compiler holds to be complete.
#include "core/compare/fields.h"
#include "tests/core/compare/random_model.h"
#include "tests/core/compare/steelwork.h"

#include <gtest/gtest.h>

#include <functional>

namespace gusset::test {
namespace {

using fields::Form;
using fields::Weight;

template <typename T>
void change(T& value, std::mt19937& random)
{
    if constexpr (std::is_same_v<T, std::string>) {
        value += "x";
    } else if constexpr (std::is_same_v<T, bool>) {
        value = !value;
    } else if constexpr (std::is_same_v<T, Index>) {
        value = value == noIndex ? 1 : (value + 1) % 3;
    } else if constexpr (std::is_enum_v<T>) {
        value = static_cast<T>(static_cast<int>(value) == 1 ? 2 : 1);
    } else if constexpr (std::is_arithmetic_v<T>) {
        value += static_cast<T>(3 + upTo(5, random));
    } else if constexpr (std::is_same_v<T, Shape>) {
        value = placed(value, {{3 + upTo(5, random), 4, 0}});
    } else if constexpr (std::is_same_v<T, Transform>) {
        value = value * Transform{{0, 5, 0}} * rotation({0, 0, 1}, 0.2 + upTo(1, random));
    } else if constexpr (std::is_same_v<T, Vec3>) {
        value = value + Vec3{3 + upTo(5, random), -4, 5} * std::max(1.0, norm(value) / 100);
    } else if constexpr (std::is_same_v<T, Property>) {
        value.value = std::string("another");
    } else if constexpr (std::is_same_v<T, SharedProperties>) {
        PropertySet set = *value;
        change(set.properties, random);
        value = std::make_shared<const PropertySet>(set);
    } else if constexpr (std::is_same_v<T, Profile>) {
        change(std::get<Bar>(value.sections[0].section).depth, random);
    } else if constexpr (isA<T, std::optional>) {
        change(value ? *value : value.emplace(typename T::value_type{}), random);
    } else if constexpr (isA<T, std::variant>) {
        std::visit([&](auto& held) { change(held, random); }, value);
    } else if constexpr (requires { value.size(); }) {
        if (value.empty())
            value = T{{}};
        else
            change(value[random() % value.size()], random);
    } else {
        std::size_t chosen = random() % std::max<std::size_t>(1, fieldCount<T>());
        std::apply([&](auto&... inner) { ((chosen-- == 0 ? change(inner, random) : void()), ...); }, tieFields(value));
    }
}

struct Change {
    std::string path;
    /// Null where the field is measured, and so named by what it does to a solid or a fact.
    const char* word;
    std::function<void(Model&, std::mt19937&)> make;
};

template <typename T>
using Reach = std::function<T&(Model&)>;

template <typename T>
void addChanges(const std::string& path, const Reach<T>& reach, std::vector<Change>& changes);

template <typename Value, typename Field>
void addChangesOf(const std::string& path, const Field& field, const Reach<Value>& reach, std::vector<Change>& changes)
{
    if constexpr (fields::hasFields<Value>) {
        addChanges<Value>(path, reach, changes);
    } else if constexpr (requires { requires fields::hasFields<typename Value::value_type>; }) {
        using Held = typename Value::value_type;
        const auto first = [reach](Model& model) -> Held& {
            if constexpr (isA<Value, std::optional>)
                return reach(model).value();
            else
                return reach(model).at(0);
        };
        addChanges<Held>(path, first, changes);
    } else if constexpr (!std::is_same_v<Value, Source> && !std::is_same_v<Value, std::shared_ptr<const History>>) {
        const bool isNamed = field.word && field.form < Form::Materials;
        changes.push_back({path, isNamed ? field.word : nullptr,
                           [reach](Model& model, std::mt19937& random) { change(reach(model), random); }});
    }
}

template <typename T>
void addChanges(const std::string& path, const Reach<T>& reach, std::vector<Change>& changes)
{
    int number = 0;
    fields::forEachField<T>([&]<typename Owner, typename Value>(const fields::Field<Owner, Value>& field) {
        const std::string own = path + "/" + toText(number++) + (field.word ? std::string(" ") + field.word : "");
        if (field.weight != Weight::Bookkeeping)
            addChangesOf<Value>(
                own, field, [=](Model& model) -> Value& { return reach(model).*field.member; }, changes);
    });
}

TEST(Fields, AChangeToAnyOneIsNamed)
{
    std::vector<Change> changes;
    addChanges<Model>(
        "", [](Model& model) -> Model& { return model; }, changes);
    ASSERT_GT(changes.size(), 350U);
    for (unsigned seed = 0; seed < 3; ++seed) {
        std::mt19937 random(seed + 3 * GTEST_FLAG_GET(random_seed));
        const Model model = randomModel(random);
        ASSERT_EQ(faultsOf(compareModels(model, model, kernel())), "");
        for (const Change& change : changes) {
            Model changed = model;
            change.make(changed, random);
            const std::string faults = faultsOf(compareModels(model, changed, kernel(), {.threads = 1}));
            EXPECT_NE(faults, "") << change.path << " with seed " << seed;
            // A property goes by its own name.
            const std::string word = change.word ? change.word : "";
            const std::string named = word == "properties" || word == "attributes" ? "another" : word;
            EXPECT_NE(faults.find(named), std::string::npos) << change.path << ": " << faults;
        }
    }
}

} // namespace
} // namespace gusset::test
