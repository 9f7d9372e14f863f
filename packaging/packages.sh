# shellcheck shell=bash
# install_packages LIST...: installs the packages of these lists in packaging/ that are not there yet.
# Another package may provide one, as qt6-base-dev does libqt6opengl6-dev after Debian 12.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian. Install your system's equivalents of packaging/packages-*.txt yourself." >&2
        return
    fi
    local missing as_root=()
    mapfile -t missing < <(cd "$(dirname "${BASH_SOURCE[0]}")" && grep -hvE '^(#|$)' "$@" | grep -vxFf <(
        dpkg-query -W -f '${db:Status-Status} ${Package} ${Provides}\n' | sed -n 's/^installed //p' | tr -s ', ' '\n'))
    ((${#missing[@]})) || return 0
    echo "Installing ${missing[*]}" >&2
    ((EUID == 0)) || as_root=(sudo)
    "${as_root[@]}" apt-get update -qq
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}"
}
