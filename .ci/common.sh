# What .ci/run and .ci/platforms share. They read it from the checkout's root.
export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_ROOT_USER_ACTION=ignore

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

# Run a command, and show its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { echo "$output"; return 1; }
}

# The lines of a file, without comments.
listed() { sed 's/ *#.*//; /^$/d' "$1"; }

# Install these Debian packages, unless they are all there.
install_packages() {
    if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$@" 2>&1 | sort -u) != installed ]]; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive quietly apt-get -o DPkg::Lock::Timeout=300 install -qq -y \
            --no-install-recommends "$@"
    fi
}

install_test_packages() {
    local packages
    mapfile -t packages < <(listed .ci/packages)
    install_packages "${packages[@]}"
}
