# What .ci/run and .ci/platforms share. They read it from the checkout's root.
export PIP_DISABLE_PIP_VERSION_CHECK=1 PIP_ROOT_USER_ACTION=ignore

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

# Run a command, and show its output only if it fails.
quietly() {
    local output
    output=$("$@" 2>&1) || { echo "$output"; return 1; }
}

# Install these Debian packages and those of .ci/packages, unless they are all there.
install_packages() {
    local packages
    read -r -d '' -a packages < <(echo "$@"; sed 's/#.*//' .ci/packages) || true
    if [[ $(dpkg-query -W -f '${db:Status-Status}\n' "${packages[@]}" 2>&1 | sort -u) != installed ]]; then
        apt-get update -qq
        DEBIAN_FRONTEND=noninteractive quietly apt-get -o DPkg::Lock::Timeout=300 install -qq -y \
            --no-install-recommends "${packages[@]}"
    fi
}
