export const PAGE_FORMATS = ['pdf', 'html'] as const;
export const REPORT_FORMATS = [...PAGE_FORMATS, 'json'] as const;
