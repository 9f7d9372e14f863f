#include "core/io/input.h"

#include "core/base/environment.h"
#include "core/base/error.h"
#include "core/base/natural_order.h"
#include "core/base/system.h"
#include "core/base/text.h"
#include "core/io/archive.h"
#include "core/io/encoding.h"
#include "core/io/large_pages.h"

#include <cerrno>
#include <fstream>
#include <system_error>

namespace gusset::io {

namespace {

void checkSize(const std::string& name, std::uint64_t size)
{
    if (size > Input::maxSize)
        throw FileError(tr("%1: the file is larger than the limit of %2 MB.", name, Input::maxSize / 1'000'000));
}

[[noreturn]] void failForMemory(const std::string& name)
{
    throw FileError(tr("%1: there is not enough memory to read the file.", name));
}

std::string readAll(const std::string& name, const std::filesystem::path& path)
{
    // QFile cannot open a file whose name is not UTF-8.
    std::ifstream file(path, std::ios::binary);
    const auto require = [&](bool done) {
        if (!done)
            throw FileError(tr("%1: the file cannot be read: %2.", name, std::generic_category().message(errno)));
    };
    require(file.is_open());
    std::error_code hasNoSize;
    const std::uintmax_t stated = std::filesystem::file_size(path, hasNoSize);
    const std::uint64_t size = hasNoSize ? 0 : stated;
    checkSize(name, size);

    // A piece stays in the cache between being zeroed and being read.
    constexpr std::size_t piece = 1 << 17;
    std::string bytes;
    reserveAndClear(bytes, size + piece, 0);
    // A pipe has no size, and a file may grow, so read until the end shows.
    while (file) {
        const std::size_t filled = bytes.size();
        bytes.resize(filled + piece);
        require(!file.read(bytes.data() + filled, piece).bad());
        bytes.resize(filled + static_cast<std::size_t>(file.gcount()));
        checkSize(name, bytes.size());
    }
    return bytes;
}

/// Those in its folders too, unless they are hidden.
std::vector<Input::Member> filesIn(const std::string& name, const std::filesystem::path& folder)
{
    constexpr std::size_t mostFiles = 200'000;
    std::vector<Input::Member> members;
    std::error_code error;
    std::size_t count = 0;
    for (std::filesystem::recursive_directory_iterator entry(folder, error), end; !error && entry != end;
         entry.increment(error)) {
        if (++count > mostFiles)
            throw FileError(tr("%1: the folder holds more than %2 files, which is past the limit.", name, mostFiles));
        std::error_code isBrokenLink;
        if (isHidden(entry->path()))
            entry.disable_recursion_pending();
        else if (!entry->is_directory(isBrokenLink) && !entry->is_other(isBrokenLink))
            members.push_back({toUtf8(entry->path()), [path = entry->path()] { return Input::fromFile(path); }});
    }
    if (error)
        throw FileError(tr("%1: the folder cannot be read: %2.", name, error.message()));
    for (Input::Member& member : members)
        decodeText(member.name);
    return members;
}

} // namespace

Input Input::ofMany(std::string name, std::vector<Member> members)
{
    std::ranges::sort(members, isNaturallyBefore, &Member::name);
    Input input;
    input.name_ = std::move(name);
    input.bytes_ = std::make_shared<const std::string>();
    input.members_ = std::make_shared<const std::vector<Member>>(std::move(members));
    return input;
}

std::vector<Input::Member> Input::members(std::span<const std::string> extensions) const
{
    std::vector<Member> found = members_ ? *members_ : std::vector<Member>();
    std::erase_if(found, [&](const Member& member) {
        return std::ranges::none_of(extensions, [name = lowerCase(member.name)](const std::string& extension) {
            return name.ends_with("." + extension);
        });
    });
    return found;
}

Input Input::fromFile(const std::filesystem::path& path, bool mayBeMany)
{
    std::string name = toUtf8(path);
    decodeText(name);
    std::error_code ignored;
    const auto type = std::filesystem::status(path, ignored).type();
    if (type == std::filesystem::file_type::not_found)
        throw FileError(tr("%1: there is no such file.", name));
    if (type == std::filesystem::file_type::directory && mayBeMany)
        return ofMany(name, filesIn(name, path));
    if (type == std::filesystem::file_type::directory)
        throw FileError(tr("%1: this is a folder, not a file.", name));
    try {
        return fromBytes(name, readAll(name, path), mayBeMany);
    } catch (const std::bad_alloc&) {
        failForMemory(name);
    }
}

Input Input::fromBytes(std::string name, std::string bytes, bool mayBeMany)
{
    try {
        if (auto members = mayBeMany ? entriesOf(name, bytes) : std::vector<Member>(); !members.empty())
            return ofMany(std::move(name), std::move(members));
        if (isArchive(bytes))
            bytes = unpack(name, bytes);
        // A code page is left to those who know the options.
        decodeText(bytes, {});
        if (constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF"; bytes.starts_with(byteOrderMark))
            bytes.erase(0, byteOrderMark.size());
    } catch (const std::bad_alloc&) {
        failForMemory(name);
    }
    checkSize(name, bytes.size());
    if (bytes.empty())
        throw FileError(tr("%1: the file is empty.", name));
    Input input;
    input.name_ = std::move(name);
    input.bytes_ = std::make_shared<const std::string>(std::move(bytes));
    return input;
}

} // namespace gusset::io
