# The lesson page's template, styles and scripts.
file(GLOB page_files CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/present/page/*.html"
     "${PROJECT_SOURCE_DIR}/present/page/styles/*.css" "${PROJECT_SOURCE_DIR}/present/page/scripts/*.js")
gcs_embed(present page_files ${page_files})
