#include "core/base/error.h"
#include "core/base/text.h"
#include "core/step/strings.h"
#include "core/step/syntax.h"
#include "core/step/writer.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace gusset::step {

namespace {

using schema::Type;
using syntax::Token;
using Digits = std::array<char, 32>;

/// Most dimensions have few decimals, and whole numbers print several times as fast as doubles do.
char* printFewDecimals(double real, char* out, char* limit)
{
    constexpr std::int64_t scale = 1'000'000;
    const double size = std::abs(real);
    if (size >= 1e9)
        return nullptr;
    const auto millionths = static_cast<std::int64_t>(std::rint(size * scale));
    if (static_cast<double>(millionths) / scale != size)
        return nullptr;
    if (real < 0)
        *out++ = '-';
    out = std::to_chars(out, limit, millionths / scale).ptr;
    *out++ = '.';
    for (std::int64_t rest = millionths % scale; rest != 0; rest = rest * 10 % scale)
        *out++ = static_cast<char>('0' + rest * 10 / scale);
    return out;
}

std::string realText(double real)
{
    Digits digits;
    if (char* end = printFewDecimals(real, digits.data(), digits.data() + digits.size()))
        return {digits.data(), end};
    std::string text(
        digits.data(),
        std::to_chars(digits.data(), digits.data() + digits.size(), real, std::chars_format::general, 15).ptr);
    const std::size_t exponent = std::min(text.find('e'), text.size());
    if (exponent < text.size())
        text[exponent] = 'E';
    if (text.find('.') == text.npos)
        text.insert(exponent, ".");
    return text;
}

std::string referenceText(std::uint64_t id)
{
    Digits digits{'#'};
    return {digits.data(), std::to_chars(digits.data() + 1, digits.data() + digits.size(), id).ptr};
}

std::string placeOf(const schema::Attribute& attribute)
{
    return std::string(attribute.owner->name()) + "." + std::string(attribute.name.text());
}

void checkSize(const schema::Attribute& attribute, const Type& list, std::size_t count)
{
    if (!list.size.hold(count))
        throw BadData(tr("%1 cannot be written with %2 items.", placeOf(attribute), count));
}

/// Writes a value token by token, as its type wants it.
struct Fitter {
    const schema::Attribute& attribute;
    const schema::Dictionary& dictionary;
    std::string& out;

    void write(const char* value, const Type& declared) const
    {
        const Type& type = declared.underlying();
        const Token token = syntax::tokenAt(value);
        if (token == Token::Typed) {
            writeTyped(value, type);
        } else if (token == Token::List && type.kind == Type::Kind::List) {
            writeList(value, type);
        } else if (token == Token::Integer && type.kind == Type::Kind::Real) {
            out.append(syntax::spelling(value)).append(".");
        } else if (token == Token::Real && type.kind == Type::Kind::Integer && syntax::spelling(value).ends_with('.')) {
            out.append(value, syntax::endOfValue(value) - 1);
        } else {
            require(fits(token, value, type), value);
            out += syntax::spelling(value);
        }
    }

    void require(bool isRight, const char* value) const
    {
        if (!isRight)
            throw std::logic_error(placeOf(attribute) + " cannot be " + std::string(syntax::spelling(value)));
    }

    static bool fits(Token token, const char* value, const Type& type)
    {
        switch (token) {
        case Token::Integer:
            return type.kind == Type::Kind::Integer || type.kind == Type::Kind::Number;
        case Token::Real:
            return type.kind == Type::Kind::Real || type.kind == Type::Kind::Number;
        case Token::String:
            return type.kind == Type::Kind::String;
        case Token::Enumeration:
            return type.kind == Type::Kind::Enumeration && type.hasItem(syntax::itemAt(value));
        case Token::Reference:
            return type.kind == Type::Kind::Entity || type.kind == Type::Kind::Select;
        default:
            return false;
        }
    }

    /// Only a select names the type, and an attribute may be one in some schemas and not in others.
    void writeTyped(const char* value, const Type& type) const
    {
        const std::string_view keyword = syntax::keywordAt(value);
        const char* inner = value + keyword.size() + 1;
        if (type.kind != Type::Kind::Select)
            return write(inner, type);
        const Type* choice = dictionary.type(Name::of(keyword));
        require(choice && type.offers(*choice), value);
        out.append(value, inner);
        write(inner, *choice);
        out += ')';
    }

    void writeList(const char* value, const Type& type) const
    {
        out += '(';
        std::size_t count = 0;
        for (const char* item = value + 1; *item != ')'; item = syntax::nextItem(item)) {
            if (count++ > 0)
                out += ',';
            if (*item == '$' && type.isSparse)
                out += '$';
            else
                write(item, *type.inner);
        }
        checkSize(attribute, type, count);
        out += ')';
    }
};

} // namespace

Datum::Datum(Ref reference)
    : Datum(reference ? Content::Reference : Content::Null, reference ? referenceText(reference.id) : std::string())
{
}

Datum::Datum(bool logical) : Datum(Content::Other, logical ? ".T." : ".F.") {}

Datum::Datum(std::int64_t integer) : Datum(Content::Integer, std::to_string(integer)) {}

Datum::Datum(double real) : Datum(Content::Real, std::isfinite(real) ? realText(real) : "0.")
{
    isFinite_ = std::isfinite(real);
}

Datum::Datum(std::optional<double> real) : Datum(real ? Datum(*real) : Datum()) {}

Datum::Datum(std::string_view text) : content_(Content::String)
{
    encodeString(text, text_);
}

Datum::Datum(Enum item) : Datum(item.item.empty() ? Datum() : Datum(Content::Other, "." + upperCase(item.item) + "."))
{
}

template <typename Item>
Datum Datum::listOf(std::span<const Item> items)
{
    Datum list(Content::Other, "(");
    for (const Item& item : items) {
        const Datum& datum = item;
        if (list.itemCount_++ == 0)
            list.content_ = datum.content_;
        else
            list.text_ += ',';
        if (datum.content_ != list.content_ || datum.content_ == Content::Null || datum.isList_)
            list.content_ = Content::Other;
        list.text_ += datum.text_.empty() ? std::string_view("$") : datum.text_;
        list.isFinite_ &= datum.isFinite_;
    }
    list.text_ += ')';
    list.isList_ = true;
    return list;
}

Datum Datum::list(std::initializer_list<Datum> items)
{
    return listOf<Datum>(items);
}

Datum Datum::list(std::span<const Datum> items)
{
    return listOf(items);
}

Datum Datum::list(std::span<const Ref> items)
{
    return listOf(items);
}

Datum Datum::list(std::span<const double> items)
{
    return listOf(items);
}

Datum Datum::typed(Name type, const Datum& value)
{
    if (value.content_ == Content::Null)
        return {};
    Datum typed(Content::Other, upperCase(type.text()) + "(" + value.text_ + ")");
    typed.isFinite_ = value.isFinite_;
    return typed;
}

bool Datum::plainlyFits(const Type& type) const
{
    const Type& plain = type.underlying();
    if (isList_ && (plain.kind != Type::Kind::List || !plain.size.hold(itemCount_)))
        return false;
    const Type::Kind kind = isList_ ? plain.inner->underlying().kind : plain.kind;
    switch (content_) {
    case Content::Reference:
        return kind == Type::Kind::Entity || kind == Type::Kind::Select;
    case Content::Integer:
        return kind == Type::Kind::Integer;
    case Content::Real:
        return kind == Type::Kind::Real;
    case Content::String:
        return kind == Type::Kind::String;
    default:
        return false;
    }
}

void Datum::write(const schema::Attribute& attribute, const schema::Dictionary& dictionary, std::string& out) const
{
    if (!isFinite_)
        throw BadData(tr("%1 would be a number that is not finite.", placeOf(attribute)));
    const bool isEmpty = content_ == Content::Null || std::string_view(text_) == (isList_ ? "()" : "''");
    if (isEmpty && attribute.isOptional)
        out += '$';
    else if (content_ == Content::Null)
        throw std::logic_error(placeOf(attribute) + " is required");
    else if (plainlyFits(*attribute.type))
        out += text_;
    else
        Fitter{attribute, dictionary, out}.write((text_ + ")").c_str(), *attribute.type);
}

} // namespace gusset::step
