#include "plugins/drawing/pdf/typesetter.h"

#include "core/base/environment.h"
#include "core/base/text.h"
#include "core/drafting/lettering.h"
#include "plugins/drawing/plot/plot.h"

#include <fontconfig/fontconfig.h>
#include <hb.h>

#include <map>
#include <set>

namespace gusset::drawing {
namespace {

template <auto destroy>
struct Destroyer {
    void operator()(auto* object) const { destroy(object); }
};
template <typename Object, auto destroy>
using Owned = std::unique_ptr<Object, Destroyer<destroy>>;

/// Glyphs are measured in thousandths of an em.
constexpr int em = 1000;
constexpr std::size_t codesPerFont = 256;
constexpr std::array helveticas{"Helvetica", "Helvetica-Bold", "Helvetica-Oblique", "Helvetica-BoldOblique"};

bool isLatin(char32_t character)
{
    return character <= 0xFF;
}

/// The system's fonts, in the order in which they stand in for a plain one without serifs.
class SystemFonts {
public:
    /// Null if none has the character.
    hb_font_t* fontFor(char32_t character)
    {
        if (!configuration_)
            load();
        for (int i = 0; sorted_ && i < sorted_->nfont; ++i) {
            FcPattern* pattern = sorted_->fonts[i];
            FcCharSet* characters = nullptr;
            FcChar8* path = nullptr;
            FcBool hasOutlines = FcFalse;
            int index = 0;
            FcPatternGetBool(pattern, FC_OUTLINE, 0, &hasOutlines);
            FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
            if (!hasOutlines || FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) != FcResultMatch ||
                !FcCharSetHasChar(characters, character) ||
                FcPatternGetString(pattern, FC_FILE, 0, &path) != FcResultMatch)
                continue;
            auto& font = opened_[i];
            if (!font) {
                const Owned<hb_blob_t, hb_blob_destroy> blob(
                    hb_blob_create_from_file(reinterpret_cast<const char*>(path)));
                const Owned<hb_face_t, hb_face_destroy> face(hb_face_create(blob.get(), static_cast<unsigned>(index)));
                font.reset(hb_font_create(face.get()));
                hb_font_set_scale(font.get(), em, em);
            }
            if (hb_codepoint_t glyph = 0; hb_font_get_nominal_glyph(font.get(), character, &glyph))
                return font.get();
        }
        return nullptr;
    }

private:
    void load()
    {
        // A server may have no settings for fonts, and no fonts but those that Gusset carries.
        configuration_.reset(FcConfigCreate());
        FcConfigParseAndLoad(configuration_.get(), nullptr, FcFalse);
        FcConfigBuildFonts(configuration_.get());
        const std::u8string carried = (installRoot() / "share/gusset/fonts/DejaVuSans.ttf").u8string();
        FcConfigAppFontAddFile(configuration_.get(), reinterpret_cast<const FcChar8*>(carried.c_str()));
        // With a language given, the user's locale does not change the choice.
        const Owned<FcPattern, FcPatternDestroy> wish(
            FcNameParse(reinterpret_cast<const FcChar8*>("sans-serif:lang=en")));
        FcConfigSubstitute(configuration_.get(), wish.get(), FcMatchPattern);
        FcDefaultSubstitute(wish.get());
        FcResult result = FcResultMatch;
        sorted_.reset(FcFontSort(configuration_.get(), wish.get(), FcTrue, nullptr, &result));
    }

    Owned<FcConfig, FcConfigDestroy> configuration_;
    Owned<FcFontSet, FcFontSetDestroy> sorted_;
    std::map<int, Owned<hb_font_t, hb_font_destroy>> opened_;
};

template <char operation, typename... Numbers>
void addSegment(hb_draw_funcs_t* /*functions*/, void* path, hb_draw_state_t* /*state*/, Numbers... numbers,
                void* /*user*/)
{
    std::string& text = *static_cast<std::string*>(path);
    ((text += decimal(numbers, 1) + ' '), ...);
    text += {operation, '\n'};
}

/// HarfBuzz turns quadratic curves into cubic ones where no function takes them.
std::string outlineOf(hb_font_t* font, hb_codepoint_t glyph)
{
    const Owned<hb_draw_funcs_t, hb_draw_funcs_destroy> functions(hb_draw_funcs_create());
    hb_draw_funcs_set_move_to_func(functions.get(), addSegment<'m', float, float>, nullptr, nullptr);
    hb_draw_funcs_set_line_to_func(functions.get(), addSegment<'l', float, float>, nullptr, nullptr);
    hb_draw_funcs_set_cubic_to_func(functions.get(), addSegment<'c', float, float, float, float, float, float>, nullptr,
                                    nullptr);
    std::string path;
#if HB_VERSION_ATLEAST(7, 0, 0)
    hb_font_draw_glyph(font, glyph, functions.get(), &path);
#else
    hb_font_get_glyph_shape(font, glyph, functions.get(), &path);
#endif
    return path.empty() ? path : path + "f\n";
}

/// A glyph as it is used: at an offset, and for certain characters.
struct Glyph {
    std::string outline;
    int advance = 0;
    std::u32string characters;
    auto operator<=>(const Glyph&) const = default;
};

std::vector<Glyph> shaped(hb_font_t* font, const std::u32string& run)
{
    const Owned<hb_buffer_t, hb_buffer_destroy> buffer(hb_buffer_create());
    const std::vector<std::uint32_t> codes(run.begin(), run.end());
    hb_buffer_add_utf32(buffer.get(), codes.data(), static_cast<int>(codes.size()), 0, -1);
    hb_buffer_set_language(buffer.get(), hb_language_from_string("und", -1));
    hb_buffer_guess_segment_properties(buffer.get());
    hb_shape(font, buffer.get(), nullptr, 0);
    unsigned count = 0;
    const hb_glyph_info_t* infos = hb_buffer_get_glyph_infos(buffer.get(), &count);
    const hb_glyph_position_t* positions = hb_buffer_get_glyph_positions(buffer.get(), nullptr);
    std::set<std::size_t> starts{run.size()};
    for (unsigned i = 0; i < count; ++i)
        starts.insert(infos[i].cluster);
    // The glyphs of one cluster become one.
    std::vector<Glyph> glyphs;
    for (unsigned i = 0; i < count; ++i) {
        const std::size_t start = infos[i].cluster;
        if (i == 0 || start != infos[i - 1].cluster)
            glyphs.push_back({.characters = run.substr(start, *starts.upper_bound(start) - start)});
        Glyph& glyph = glyphs.back();
        glyph.outline += "q 1 0 0 1 " + toText(glyph.advance + positions[i].x_offset) + ' ' +
                         toText(positions[i].y_offset) + " cm\n" + outlineOf(font, infos[i].codepoint) + "Q\n";
        glyph.advance += positions[i].x_advance;
    }
    return glyphs;
}

std::string addType3Font(PdfFile& file, std::span<const Glyph* const> glyphs)
{
    const std::string box = "-1000 -1000 5000 2000";
    std::string procedures;
    std::string names;
    std::string widths;
    std::string meanings = "/CIDInit /ProcSet findresource begin 12 dict begin begincmap\n/CMapName /Gusset def "
                           "/CMapType 2 def\n1 begincodespacerange <00> <FF> endcodespacerange\n";
    for (std::uint32_t code = 0; code < glyphs.size(); ++code) {
        const Glyph& glyph = *glyphs[code];
        names += "/g" + toText(code);
        procedures +=
            "/g" + toText(code) + ' ' + file.addStream(toText(glyph.advance) + " 0 " + box + " d1\n" + glyph.outline);
        widths += toText(glyph.advance) + ' ';
        meanings += "1 beginbfchar <" + hexadecimal(code, 2) + "> <" + utf16Digits(glyph.characters) + "> endbfchar\n";
    }
    meanings += "endcmap CMapName currentdict /CMap defineresource pop end end\n";
    return file.add("<</Type/Font/Subtype/Type3/FontBBox[" + box + "]/FontMatrix[0.001 0 0 0.001 0 0]/CharProcs<<" +
                    procedures + ">>/Encoding<</Differences[0" + names + "]>>/FirstChar 0/LastChar " +
                    toText(glyphs.size() - 1) + "/Widths[" + widths + "]/ToUnicode " + file.addStream(meanings) + ">>");
}

} // namespace

struct Typesetter::State {
    SystemFonts system;
    std::map<Glyph, std::size_t> numbers;
    std::vector<const Glyph*> glyphs;
    std::set<std::size_t> usedHelveticas;
    std::set<char32_t> missing;

    /// Each of these two shows the run that `rest` begins with, takes it off, and returns its width in ems.
    double showLatin(std::u32string_view& rest, const drafting::TextStyle& style, std::string& operators)
    {
        const std::size_t face = (style.isBold ? 1 : 0) + (style.isItalic ? 2 : 0);
        usedHelveticas.insert(face);
        operators += "/H" + toText(face) + " 1 Tf(";
        std::size_t count = 0;
        for (; count < rest.size() && isLatin(rest[count]); ++count) {
            if (rest[count] == '(' || rest[count] == ')' || rest[count] == '\\')
                operators += '\\';
            operators += static_cast<char>(rest[count]);
        }
        operators += ")Tj";
        const double width = drafting::widthOf(utf8Of(rest.substr(0, count)), {.height = 1, .isBold = style.isBold});
        rest.remove_prefix(count);
        return width / drafting::emPerHeight;
    }

    double showOther(std::u32string_view& rest, std::string& operators)
    {
        hb_font_t* font = system.fontFor(rest.front());
        std::size_t count = 1;
        // Spaces between its words belong to the run, which may read from the right.
        for (std::size_t next = rest.find_first_not_of(' ', count);
             font && next < rest.size() && !isLatin(rest[next]) && system.fontFor(rest[next]) == font;
             next = rest.find_first_not_of(' ', count))
            count = next + 1;
        const std::u32string run(rest.substr(0, count));
        rest.remove_prefix(count);
        if (!font)
            missing.insert(run.front());
        int width = 0;
        for (const Glyph& glyph :
             font ? shaped(font, run) : std::vector{Glyph{"80 0 540 700 re 130 50 440 600 re f*\n", 700, run}}) {
            const auto [entry, isNew] = numbers.emplace(glyph, glyphs.size());
            if (isNew)
                glyphs.push_back(&entry->first);
            operators += "/T" + toText(entry->second / codesPerFont) + " 1 Tf<" +
                         hexadecimal(static_cast<std::uint32_t>(entry->second % codesPerFont), 2) + ">Tj";
            width += glyph.advance;
        }
        return static_cast<double>(width) / em;
    }
};

Typesetter::Typesetter() : state_(std::make_unique<State>()) {}

Typesetter::~Typesetter() = default;

std::string Typesetter::set(const drafting::Text& text)
{
    const std::u32string characters = charactersOf(text.text);
    const double size = text.style.height * drafting::emPerHeight;
    std::string operators;
    double width = 0;
    for (std::u32string_view rest = characters; !rest.empty();)
        width += size * (isLatin(rest.front()) ? state_->showLatin(rest, text.style, operators)
                                               : state_->showOther(rest, operators));
    // It must keep within the room that the drawing has left for it.
    const double squeeze = width > 0 ? std::clamp(drafting::widthOf(text.text, text.style) / width, 0.5, 1.0) : 1;
    const Vec2 along = directionOf(text);
    const Vec2 start = flat(text.frame.origin) - along * (width * squeeze * static_cast<int>(text.across) / 2);
    std::string matrix;
    for (const Vec2 column : {along * (size * squeeze), perpendicular(along) * size, start})
        matrix += decimal(column.x) + ' ' + decimal(column.y) + ' ';
    return "BT " + matrix + "Tm" + operators + " ET\n";
}

std::string Typesetter::addFonts(PdfFile& file) const
{
    std::string fonts = "<<";
    for (const std::size_t face : state_->usedHelveticas)
        fonts += "/H" + toText(face) + ' ' +
                 file.add(std::string("<</Type/Font/Subtype/Type1/Encoding/WinAnsiEncoding/BaseFont/") +
                          helveticas.at(face) + ">>");
    const std::span glyphs(state_->glyphs);
    for (std::size_t first = 0; first < glyphs.size(); first += codesPerFont)
        fonts += "/T" + toText(first / codesPerFont) + ' ' +
                 addType3Font(file, glyphs.subspan(first, std::min(codesPerFont, glyphs.size() - first)));
    return fonts + ">>";
}

std::string Typesetter::missing() const
{
    return utf8Of(std::u32string(state_->missing.begin(), state_->missing.end()));
}

} // namespace gusset::drawing
