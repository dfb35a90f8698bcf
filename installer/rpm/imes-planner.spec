Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: APPLICATION_RELEASE
Summary: APPLICATION_DESCRIPTION
License: APPLICATION_LICENSE_TYPE
Vendor: APPLICATION_VENDOR
AutoReqProv: no
Requires: gtk3, libXtst, fontconfig, dejavu-sans-fonts

# The jars and the runtime must arrive as they were built.
%global __os_install_post %{nil}
%global _build_id_links none

%description
APPLICATION_DESCRIPTION

%install
mkdir -p %{buildroot}APPLICATION_DIRECTORY
cp -a %{_sourcedir}APPLICATION_DIRECTORY/. %{buildroot}APPLICATION_DIRECTORY

%files
APPLICATION_DIRECTORY

# Last of all, so that removing an older version does not undo it.
%posttrans
sh APPLICATION_DIRECTORY/lib/app/integrate.sh add

%preun
sh APPLICATION_DIRECTORY/lib/app/integrate.sh remove
