# shellcheck shell=bash
# Sourced by the other scripts.

# install_packages PACKAGE...: installs those of Debian's packages that are missing.
install_packages() {
    if dpkg --status "$@" >/dev/null 2>&1; then
        return
    fi
    local apt_get=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
    if [ "$(id -u)" != 0 ]; then
        apt_get=(sudo "${apt_get[@]}")
    fi
    { "${apt_get[@]}" update && "${apt_get[@]}" install -y --no-install-recommends "$@"; } >/dev/null
}

# install_if_missing COMMAND PACKAGE: installs the package unless the command exists.
install_if_missing() {
    if ! command -v "$1" >/dev/null && ! install_packages "$2"; then
        echo "$2 could not be installed. The checks that need it will be skipped, or fail."
    fi
}
