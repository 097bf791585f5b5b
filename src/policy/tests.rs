mod acls;
mod decisions;
mod drafts;
mod scan;
