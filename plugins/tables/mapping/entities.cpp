// The entity workbook: the file's instances as they stand.
#include "core/step/file.h"
#include "plugins/tables/mapping/tables.h"

#include <array>
#include <charconv>
#include <map>

namespace gusset::tables {
namespace {

using Cell = Table::Cell;
using Kind = step::Value::Kind;

/// The summary and the header.
constexpr std::size_t tablesBeforeTypes = 2;

struct Type {
    std::string name;
    /// Empty for an entity that the schema lacks.
    std::vector<const schema::Attribute*> attributes;
    bool isKnown = false;
    std::vector<step::Instance> instances;
};

Type typeNamed(const std::string& name, const schema::Dictionary& dictionary)
{
    Type type{name};
    std::vector<const schema::Entity*> entities;
    for (const std::string& part : split(name, '+'))
        entities.push_back(dictionary.entity(schema::Name::of(part)));
    type.isKnown = std::find(entities.begin(), entities.end(), nullptr) == entities.end();
    if (type.isKnown && entities.size() == 1)
        type.attributes = entities.front()->attributes();
    else if (type.isKnown)
        for (const schema::Entity* entity : schema::combinedLineage(entities))
            for (const schema::Attribute& attribute : entity->ownAttributes())
                type.attributes.push_back(&attribute);
    return type;
}

/// With as many digits as it needs.
std::string spell(double number)
{
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), number).ptr};
}

class Contents {
public:
    explicit Contents(std::shared_ptr<const step::File> file) : file_(std::move(file)), places_(file_->size())
    {
        std::map<std::string_view, std::vector<step::Instance>> byName;
        for (std::size_t i = 0; i < file_->size(); ++i)
            byName[file_->at(i).typeName()].push_back(file_->at(i));
        for (auto& [name, instances] : byName) {
            for (std::size_t row = 0; row < instances.size(); ++row)
                places_[instances[row].index()] = {types.size(), row};
            types.push_back(typeNamed(std::string(name), file_->dictionary()));
            types.back().instances = std::move(instances);
        }
    }

    Table::Row rowOf(const Type& type, std::size_t row) const
    {
        const step::Instance& instance = type.instances[row];
        // A spreadsheet keeps 15 digits of a number.
        std::vector<Cell> cells{instance.id() < 1'000'000'000'000'000 ? Cell(static_cast<double>(instance.id()))
                                                                      : Cell(toText(instance.id()))};
        if (!type.isKnown)
            cells.emplace_back(onlyAscii(instance.rawText()));
        for (const schema::Attribute* attribute : type.attributes) {
            try {
                cells.push_back(
                    cellOf(instance.attributeOf(schema::Name::of(attribute->owner->name()), attribute->name)));
            } catch (const BadData&) {
                cells.emplace_back("unreadable in " + onlyAscii(instance.rawText()));
            }
        }
        return {std::move(cells)};
    }

    std::vector<Type> types;

private:
    /// Raw text may be in any encoding, so only its ASCII is sure.
    static std::string onlyAscii(std::string_view raw)
    {
        std::string text(raw);
        std::replace_if(
            text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) > 127; }, '?');
        return text;
    }

    Cell cellOf(const step::Value& value) const
    {
        const Kind kind = value.untyped().kind();
        if (!value)
            return {};
        if (kind == Kind::Integer || kind == Kind::Real)
            return value.real();
        if (kind == Kind::String)
            return value.text();
        std::optional<step::Instance> first;
        std::string text = textOf(value.untyped(), first);
        if (!first)
            return text;
        const auto [type, row] = places_[first->index()];
        return Table::Link{std::move(text), tablesBeforeTypes + type, row};
    }

    /// Notes the first instance that the value refers to.
    std::string textOf(const step::Value& value, std::optional<step::Instance>& first) const
    {
        switch (value.kind()) {
        case Kind::Null:
            return "$";
        case Kind::Integer:
            return toText(value.integer());
        case Kind::Real:
            return spell(value.real());
        case Kind::String:
            return "'" + value.text() + "'";
        case Kind::Binary:
            return "(binary)";
        case Kind::Enumeration:
            return "." + value.enumeration() + ".";
        case Kind::Typed:
            return std::string(value.typeName()) + "(" + textOf(value.untyped(), first) + ")";
        case Kind::Reference: {
            const std::optional<step::Instance> target = file_->find(value.referenceId());
            first = first ? first : target;
            return "#" + toText(value.referenceId()) + " " + (target ? std::string(target->typeName()) : "(missing)");
        }
        case Kind::List:
            break;
        }
        std::vector<std::string> items;
        for (const step::Value item : value)
            items.push_back(textOf(item, first));
        return "(" + join(items, ", ") + ")";
    }

    std::shared_ptr<const step::File> file_;
    /// For each instance, its type and its row.
    std::vector<std::pair<std::size_t, std::size_t>> places_;
};

Table summaryOf(const Contents& contents, const step::File& file)
{
    std::vector<Table::Row> rows;
    for (const Type& type : contents.types)
        rows.push_back(
            {{Table::Link{type.name, tablesBeforeTypes + rows.size()}, static_cast<double>(type.instances.size()),
              type.isKnown ? Cell() : Cell("not in " + file.header().schema)}});
    rows.push_back({.cells = {"Total", static_cast<double>(file.size())}, .isTotal = true});
    return tableOf("Summary", {{"Entity"}, {"Count", 0}, {"Remark"}}, std::move(rows));
}

Table headerOf(const step::Header& header)
{
    return tableOf("Header", {{"Field"}, {"Value"}},
                   {{{"Schema", header.schema}},
                    {{"Name", header.name}},
                    {{"Description", join(header.description, "; ")}},
                    {{"Time stamp", header.timeStamp}},
                    {{"Authors", join(header.authors, "; ")}},
                    {{"Organizations", join(header.organizations, "; ")}},
                    {{"Preprocessor", header.preprocessor}},
                    {{"Originating system", header.originatingSystem}},
                    {{"Authorization", header.authorization}}});
}

} // namespace

std::vector<Table> entityTables(const std::shared_ptr<const step::File>& file)
{
    const auto contents = std::make_shared<const Contents>(file);
    std::vector<Table> tables{summaryOf(*contents, *file), headerOf(file->header())};
    for (const Type& type : contents->types) {
        std::vector<Table::Column> columns{{"Instance", 0}};
        if (!type.isKnown)
            columns.push_back({"Text"});
        for (const schema::Attribute* attribute : type.attributes)
            columns.push_back({std::string(attribute->name.text())});
        tables.push_back({type.name, std::move(columns), type.instances.size(),
                          [contents, &type](std::size_t row) { return contents->rowOf(type, row); }});
    }
    return tables;
}

} // namespace gusset::tables
